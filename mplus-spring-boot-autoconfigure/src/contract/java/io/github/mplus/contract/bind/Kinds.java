package io.github.mplus.contract.bind;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.Nulls;
import io.github.mplus.contract.bind.DifferentialTests.Api;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The kinds of model in {@link DifferentialTests}. */
final class Kinds {

    private Kinds() {}

    enum Size {
        SMALL,
        @JsonProperty("xl")
        LARGE
    }

    record Line(@NotBlank String sku, @Min(1) Integer count) {}

    record Values(
            @NotBlank String text,
            Long id,
            BigDecimal sum,
            Double share,
            Boolean gift,
            Size size,
            UUID key,
            Character grade) {}

    @RestController
    @RequestMapping("/values")
    static class OfValues extends Api<Values> {
        OfValues() {
            super(
                    "text=' a b '|'茶'|'\\u00e9\\n'|' '",
                    "id=1|9007199254740993|'12'|null|",
                    "sum=1.50|1e3|'2.5'|0.1234567890123456789|",
                    "share=0.1|3|-2.5e-3|",
                    "gift=true|false|null|",
                    "size='SMALL'|'xl'|",
                    "key='123e4567-e89b-12d3-a456-426614174000'|",
                    "grade='A'|' '|");
        }
    }

    record Nested(
            @NotNull @Valid Line main,
            List<@Valid Line> lines,
            Set<String> tags,
            Map<String, @Min(0) Integer> stock,
            int[] codes) {}

    @RestController
    @RequestMapping("/nested")
    static class OfNested extends Api<Nested> {
        OfNested() {
            super(
                    "main={'sku':'a','count':1}|{'count':2,'sku':'b'}|{'sku':'c'}|{'count':1}",
                    "lines=[]|[{'sku':'a'},null]|[{'sku':'a','count':2}]|[{'sku':''}]|",
                    "tags=['a','a',' b']|[]|",
                    "stock={'a':1,'A':2}|{' ':0}|{}|{'a':-1}|",
                    "codes=[1,2]|[]|");
        }
    }

    /** Its setters depend on the order in which they are called. */
    static class Ordered {
        @Min(1)
        int grams = 1;

        String unit = "g";
        final List<String> calls = new ArrayList<>();

        public void setUnit(String unit) {
            this.unit = unit;
            this.calls.add("unit");
        }

        public void setGrams(Integer grams) {
            this.grams = grams == null ? 1 : ("kg".equals(this.unit) ? 1000 * grams : grams);
            this.calls.add("grams");
        }

        @JsonAlias("memo")
        public void setNote(String note) {
            this.calls.add(note);
        }
    }

    @RestController
    @RequestMapping("/ordered")
    static class OfOrdered extends Api<Ordered> {
        OfOrdered() {
            super("unit='kg'|'g'|", "grams=2|5|0|", "memo='m'|''|");
        }
    }

    static class Open {
        @NotNull
        public String name;

        final Map<String, Object> rest = new LinkedHashMap<>();

        @JsonAnySetter
        void put(String key, Object value) {
            this.rest.put(key, value);
        }
    }

    @RestController
    @RequestMapping("/open")
    static class OfOpen extends Api<Open> {
        OfOpen() {
            super("name='n'|''|'m'|", "NAME='other'|", "extra=' x '|[1,2.5,null]|{'a':{'b':''}}|");
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Card.class, name = "card"),
        @JsonSubTypes.Type(value = Cash.class, name = "cash")
    })
    interface Payment {}

    record Card(@Pattern(regexp = "\\d{4}") String number, LocalDate expires) implements Payment {}

    record Cash(@Min(1) Integer cents) implements Payment {}

    @RestController
    @RequestMapping("/polymorphic")
    static class OfPolymorphic extends Api<Payment> {
        OfPolymorphic() {
            super(
                    "type='card'|'cash'|'card'|'cash'|'gold'",
                    "number='1234'|'4321'|'12'|",
                    "expires='2027-01-09'|",
                    "cents=5|7|0|");
        }
    }

    static final class Password {
        @jakarta.validation.constraints.Size(min = 3)
        final String secret;

        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Password(String secret) {
            this.secret = secret;
        }
    }

    static final class Created {
        @Valid
        final Password password;

        final Optional<String> nick;
        final Object any;

        @JsonCreator
        Created(
                @JsonProperty(value = "password", required = true) Password password,
                @JsonProperty("nick") Optional<String> nick,
                @JsonProperty("any") Object any) {
            this.password = password;
            this.nick = nick;
            this.any = any;
        }
    }

    @RestController
    @RequestMapping("/created")
    static class OfCreated extends Api<Created> {
        OfCreated() {
            super("password=' p '|'   '|'secret'|'p'|", "nick='n'|''|null|", "any=1|2.5|' '|[{'b':1,'a':2}]|null|");
        }
    }

    static class Address {
        @NotBlank
        public String town = "Bonn";

        public String zip;
    }

    static class Annotated {
        @Valid
        @JsonUnwrapped(prefix = "to_")
        public Address to;

        @Valid
        @JsonMerge
        public Address from = new Address();

        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        public String role = "guest";

        @JsonIgnore
        public boolean admin;

        @JsonSetter(nulls = Nulls.SKIP)
        public String carrier = "post";

        @JsonSetter(nulls = Nulls.FAIL)
        public Integer floor;

        @JsonSetter(contentNulls = Nulls.SKIP)
        public List<String> notes;
    }

    @RestController
    @RequestMapping("/annotated")
    static class OfAnnotated extends Api<Annotated> {
        OfAnnotated() {
            super(
                    "to_town='Ulm'|'Kiel'|''|",
                    "to_zip='1'|",
                    "from={'zip':'2'}|{'town':'Hof'}|",
                    "carrier='ship'|null|",
                    "floor=1|2|3|null|",
                    "notes=['a',null]|",
                    "role='root'|",
                    "admin=true|");
        }
    }

    record Dates(
            @NotNull LocalDate day,
            LocalDateTime at,
            Instant sent,
            Duration lasts,
            @JsonFormat(pattern = "dd.MM.yyyy") LocalDate born,

            @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "GMT+8")
            Date seen) {}

    @RestController
    @RequestMapping("/dates")
    static class OfDates extends Api<Dates> {
        OfDates() {
            super(
                    "day='2026-03-04'|[2026,3,4]|'2024-02-29'|'2026-13-01'",
                    "at='2026-03-04T09:30'|'2026-03-04T09:30:01.5'|",
                    "sent='2026-03-04T09:30:00Z'|'2026-03-04T09:30:00+08:00'|",
                    "lasts='PT5M'|",
                    "born='04.03.1990'|",
                    "seen='2026-03-04 09:30'|");
        }
    }
}
