package io.github.mplus.contract.bind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import io.github.mplus.contract.Multipart;
import io.github.mplus.contract.TestServer;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.core.convert.converter.Converter;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** An application that has changed what it can: its mapper, its converters and mplus's own properties. */
class SettingsTests {

    @RegisterExtension
    static final TestServer server = Probe.application(Converters.class, MoneyConverter.class)
            .properties(
                    "spring.jackson.property-naming-strategy=SNAKE_CASE",
                    "spring.jackson.date-format=dd/MM/yyyy HH:mm",
                    "spring.jackson.time-zone=GMT+8",
                    "spring.jackson.deserialization.fail-on-null-for-primitives=true",
                    "mplus.bind.unknown-fields=reject",
                    "mplus.body.max-size=2KB",
                    "mplus.bind.max-values=20",
                    "mplus.bind.max-json-tokens=50",
                    "mplus.bind.max-depth=4",
                    "mplus.bind.max-errors=3");

    private static final Date MORNING = Date.from(Instant.parse("2027-01-09T00:00:00Z"));

    @Test
    void theNamingStrategyNamesFieldsAndErrors() {
        probe(Pet.class).binds("{'owner_id':1,'pet_name':'Bo'}", "owner_id=1&PET_NAME=Bo", new Pet(1, "Bo", null));
        probe(Pet.class).rejects("{'pet_name':'B'}", "pet_name=B", "pet_name");
    }

    @Test
    void aPathVariableMayHaveTheFieldsJavaName() {
        Probe<Pet> pet = probe(Pet.class);
        assertThat(pet.model(server.json(pet.path() + "/7", "{\"owner_id\":8}")).ownerId())
                .isEqualTo(7);
        server.get(pet.path() + "/x").rejects("owner_id");
    }

    @Test
    void unknownFieldsAreRefusedAtEveryDepth() {
        record Model(List<Pet> pets) {}
        probe(Model.class)
                .rejects("{'pets':[{'petName':'Bo'}],'x':1}", "pets[0].petName=Bo&x=1", "pets[0].petName", "x");
    }

    @Test
    void plumbingAndReadOnlyFieldsAreNotUnknown() {
        record Model(
                boolean on,

                @JsonProperty(access = JsonProperty.Access.READ_ONLY)
                String id) {}
        probe(Model.class).binds("{'id':'1','on':null}", "id=1&_csrf=t&_on=on", new Model(false, null));
        server.get(probe(Model.class).path() + "/7").is(204);
    }

    @Test
    void aClassCanStillIgnoreUnknownFields() {
        @JsonIgnoreProperties(ignoreUnknown = true)
        record Model(String name) {}
        probe(Model.class).binds("{'name':'n','x':1}", "name=n&x=1", new Model("n"));
    }

    @Test
    void theMappersDateFormatAndZoneApplyStrictly() {
        record Model(Date a, Date b) {}
        probe(Model.class)
                .binds(
                        "{'a':'09/01/2027 08:00','b':'2027-01-09 08:00'}",
                        "a=09/01/2027+08:00&b=2027-01-09+08:00",
                        new Model(MORNING, MORNING));
        probe(Model.class)
                .form("a=01/13/2027+08:00&b=09/01/2027+08:00pm")
                .rejects("a", "b")
                .says(400, "dd/MM/yyyy HH:mm");
    }

    @Test
    void convertersMakeValuesFromEverySource() {
        record Model(Money price, List<Grade> grades, Map<Grade, Integer> counts, LocalDate day) {}
        probe(Model.class)
                .binds(
                        "{'price':'5 CNY','grades':['g1','B'],'counts':{'g1':2},'day':'09-01-2027'}",
                        "price=5+CNY&grades=g1,B&counts[g1]=2&day=09-01-2027",
                        new Model(
                                new Money(5, "CNY"),
                                new ArrayList<>(List.of(Grade.B, Grade.B)),
                                new LinkedHashMap<>(Map.of(Grade.B, 2)),
                                LocalDate.of(2027, 1, 9)));
        probe(Model.class)
                .binds(
                        "{'price':{'amount':5},'day':'2027-01-09'}",
                        "price.amount=5&day=2027-01-09",
                        new Model(new Money(5, null), null, null, LocalDate.of(2027, 1, 9)));
        probe(Model.class).rejects("{'price':'much','grades':['g9']}", "price=much&grades=g9", "price", "grades[0]");
    }

    @Test
    void aConvertedValueSurvivesUnwrapping() {
        record Inner(Money price) {}
        record Model(String name, @JsonUnwrapped Inner inner) {}
        probe(Model.class).binds("{'price':'5 CNY'}", "price=5+CNY", new Model(null, new Inner(new Money(5, "CNY"))));
    }

    @Test
    void aFieldsPatternComesBeforeAConverter() {
        record Model(@JsonFormat(pattern = "MM-dd-yyyy") LocalDate day) {}
        probe(Model.class).binds("{'day':'01-09-2027'}", "day=01-09-2027", new Model(LocalDate.of(2027, 1, 9)));
    }

    @Test
    void eachLimitFollowsItsProperty() {
        Probe<Pet> pet = probe(Pet.class);
        pet.form("pet_name=" + "x".repeat(2039)).is(204);
        pet.form("pet_name=" + "x".repeat(2040)).says(413, "2048", "mplus.body.max-size");
        pet.multipart(Multipart.of("pet_name", "x".repeat(2049))).says(413, "mplus.body.max-size");
        pet.form("marks=1&".repeat(20)).is(204);
        pet.everyWay(null, "marks=1&".repeat(21), (way, answer) -> answer.says(400, "20", "mplus.bind.max-values"));
        pet.form("marks=" + "1,".repeat(20) + "1").says(400, "mplus.bind.max-values");
        pet.json("{'marks':[" + "1,".repeat(44) + "1]}").is(204);
        pet.json("{'marks':[" + "1,".repeat(45) + "1]}").says(400, "50", "mplus.bind.max-json-tokens");
        pet.rejects("{'marks':['a','b','c','d']}", "marks=a,b,c,d", "marks[0]", "marks[1]", "marks[2]");
        record Model(Object a) {}
        probe(Model.class).everyWay("{'a':{'b':{'c':{'d':1}}}}", "a.b[c].d=1", (way, answer) -> answer.is(204));
        probe(Model.class)
                .everyWay(
                        "{'a':{'b':{'c':{'d':[1]}}}}",
                        "a.b[c].d[0]=1",
                        (way, answer) -> answer.says(400, "4", "mplus.bind.max-depth"));
    }

    private static <T> Probe<T> probe(Class<T> type) {
        return new Probe<>(server, type);
    }

    record Pet(long ownerId, @Size(min = 2) String petName, List<Integer> marks) {}

    record Money(int amount, String currency) {}

    enum Grade {
        A,
        B;

        @JsonValue
        int code() {
            return 100 + ordinal();
        }

        @JsonCreator
        static Grade of(int code) {
            return values()[code - 100];
        }
    }

    static class MoneyConverter implements Converter<String, Money> {

        @Override
        public Money convert(String text) {
            String[] parts = text.split(" ", 2);
            return new Money(Integer.parseInt(parts[0]), parts[1]);
        }
    }

    static class Converters implements WebMvcConfigurer {

        @Override
        public void addFormatters(FormatterRegistry registry) {
            registry.addConverter(
                    String.class, Grade.class, text -> Grade.values()[Integer.parseInt(text.substring(1))]);
            registry.addConverter(
                    String.class,
                    LocalDate.class,
                    text -> LocalDate.parse(text, DateTimeFormatter.ofPattern("dd-MM-yyyy")));
        }
    }
}
