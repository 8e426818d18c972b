package io.github.mplus.contract.bind;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import io.github.mplus.PlusPlus;
import io.github.mplus.SelfValidating;
import io.github.mplus.Violations;
import io.github.mplus.contract.TestServer;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AnnotationTests {

    @RegisterExtension
    static final TestServer server = Probe.application();

    private static final LocalDate DAY = LocalDate.of(2027, 1, 9);

    @Test
    void anAliasIsAnotherNameForTheSameField() {
        record Model(
                @JsonProperty("user_name") @JsonAlias("login") @Size(min = 2)
                String userName) {}
        probe(Model.class).binds("{'LOGIN':'mei'}", "LOGIN=mei&userName=li", new Model("mei"));
        probe(Model.class).rejects("{'login':'m'}", "login=m", "user_name");
        probe(Model.class).rejects("{'login':'mei','user_name':'li'}", "login=mei&user_name=li", "user_name");
    }

    @Test
    void namesThatDifferInCaseAloneMustBeExact() {
        record Model(
                @JsonProperty("e") String event,
                @JsonProperty("E") Long time) {}
        probe(Model.class).binds("{'e':'trade','E':5}", "e=trade&E=5", new Model("trade", 5L));
    }

    @Test
    void ignoredAndReadOnlyPropertiesCannotBeSet() {
        @JsonIgnoreProperties(value = "c", allowGetters = true)
        record Inner(
                String name,
                @JsonIgnore String a,

                @JsonProperty(access = JsonProperty.Access.READ_ONLY)
                String b,

                String c,
                Integer d) {}
        record Model(
                @JsonIgnoreProperties("d") Inner x,
                @JsonIncludeProperties("name") Inner y) {}
        Inner expected = new Inner("n", null, null, null, null);
        probe(Model.class)
                .binds(
                        "{'x':{'name':'n','a':'1','B':'1','c':'1','d':'x'},'y':{'name':'n','d':1}}",
                        "x.name=n&x.a=1&x.B=1&x.c=1&x.d=x&y.name=n&y.d=1",
                        new Model(expected, expected));
    }

    @Test
    void anAnySetterGetsUnknownNamesButNeverClosedOnes() {
        Account expected = new Account();
        expected.rest.put("colour", "red");
        probe(Account.class)
                .binds(
                        "{'colour':'red','admin':true,'Admin':true,'id':4}",
                        "colour=red&admin=1&Admin=1&id=4&_csrf=t",
                        expected);
    }

    @Test
    void aPropertyThatIsIgnoredOnlyForWritingCanBeSet() {
        Login expected = new Login();
        expected.setPassword("p");
        probe(Login.class).binds("{'password':'p'}", "password=p", expected);
    }

    @Test
    void unwrappedPropertiesBindByTheirFlatNames() {
        record Stay(
                @JsonFormat(pattern = "dd.MM.yyyy") LocalDate day,
                @JsonProperty("no") @Min(1) int number,
                OffsetDateTime at) {}
        record Model(
                String name,
                @JsonUnwrapped(prefix = "stay_") @Valid Stay stay) {}
        probe(Model.class)
                .binds(
                        "{'name':'n','stay_day':'09.01.2027','STAY_NO':'2','stay_at':'2027-01-09T08:00+08:00'}",
                        "name=n&stay_day=09.01.2027&STAY_NO=2&stay_at=2027-01-09T08:00+08:00",
                        new Model("n", new Stay(DAY, 2, OffsetDateTime.parse("2027-01-09T08:00+08:00"))));
        probe(Model.class).rejects("{'stay_no':0}", "stay_no=0", "stay_no");
    }

    @Test
    void aCreatorsRequiredPropertiesAreAllListed() {
        record Model(
                @JsonProperty(required = true) String a,
                @JsonProperty(required = true) int b,
                String c) {}
        probe(Model.class).rejects("{'c':'x'}", "c=x&b=", "a", "b");
    }

    @Test
    void aValueClassIsReadAndReportedAsItsValue() {
        record Model(
                @Valid Code code, List<Count> counts, @Valid Codes more) {}
        probe(Model.class)
                .binds(
                        "{'code':'ab','counts':[1,'2'],'more':['cd']}",
                        "code=ab&counts=1,2&more=cd",
                        new Model(
                                new Code("ab"),
                                new ArrayList<>(List.of(new Count(1), new Count(2))),
                                new Codes(new ArrayList<>(List.of(new Code("cd"))))));
        probe(Model.class).rejects("{'counts':[1.5]}", "counts=1.5", "counts[0]");
        probe(Model.class).rejects("{'code':'a','more':['ab','c']}", "code=a&more=ab&more=c", "code", "more[1]");
        probe(Model.class).rejects("{'code':'root','more':['root']}", "code=root&more=root", "code", "more[0]");
        probe(Codes.class).rejects("['a']", null, "[0]");
    }

    @Test
    void enumsBindByTheirJsonValuesAndNeverByPosition() {
        record Model(Level level, Colour colour, Map<Level, String> names) {}
        probe(Model.class)
                .binds(
                        "{'level':20,'colour':'Dark-Red','names':{'10':'x'}}",
                        "level=20&colour=Dark-Red&names[10]=x",
                        new Model(Level.HIGH, Colour.DARK_RED, new LinkedHashMap<>(Map.of(Level.LOW, "x"))));
        probe(Model.class).rejects("{'level':1,'colour':0}", "level=1&colour=0", "level", "colour");
        probe(Model.class).form("level=1").says(400, "10, 20");
    }

    @Test
    void anEnumThatIsWrittenAsAnObjectIsReadAsOne() {
        record Model(State state) {}
        probe(Model.class).binds("{'state':{'code':2}}", "state.code=2", new Model(State.CLOSED));
    }

    @Test
    void aPolymorphicValueFollowsTheRulesOfItsSubtype() {
        record Model(List<@Valid Payment> payments) {}
        probe(Model.class)
                .binds(
                        "{'payments':[{'valid_to':'2027/1/9','KIND':'Card'},{'kind':'cash','cents':'5'}]}",
                        "payments[0].valid_to=2027/1/9&payments[0].KIND=Card&payments[1].kind=cash&payments[1].cents=5",
                        new Model(new ArrayList<>(List.of(new Card(DAY), new Cash(5)))));
        probe(Model.class).rejects("{'payments':[{'kind':'card'}]}", "payments[0].kind=card", "payments[0].valid_to");
        probe(Payment.class).rejects("{'kind':'cash','cents':1.5}", "kind=cash&cents=1.5", "cents");
        probe(Payment.class).form("kind=gold").rejects("kind").says(400, "card, cash");
        probe(Payment.class).rejects("{'cents':1}", "cents=1", "kind");
        probe(Cash.class).binds("{'cents':1}", "cents=1", new Cash(1));
    }

    @Test
    void subtypesMayGiveOneJavaNameDifferentJsonNames() {
        record Model(@Valid Payment payment) {}
        probe(Model.class).rejects("{'payment':{'kind':'voucher'}}", "payment.kind=voucher", "payment.expires");
        probe(Model.class).rejects("{'payment':{'kind':'card'}}", "payment.kind=card", "payment.valid_to");
    }

    @Test
    void otherKindsOfPolymorphismAreLeftToTheMapper() {
        record Model(Figure figure) {}
        probe(Model.class).binds("{'figure':{'radius':2}}", "figure.radius=2", new Model(new Circle(2)));
        probe(Model.class).rejects("{'figure':{'radius':2.5}}", "figure.radius=2.5", "figure");
    }

    private static <T> Probe<T> probe(Class<T> type) {
        return new Probe<>(server, type);
    }

    static class Account {

        @JsonIgnore
        public boolean admin;

        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        public long id;

        final Map<String, Object> rest = new LinkedHashMap<>();

        @JsonAnySetter
        void set(String name, Object value) {
            this.rest.put(name, value);
        }
    }

    static class Login {

        private String password;

        @JsonIgnore
        public String getPassword() {
            return this.password;
        }

        @JsonProperty
        public void setPassword(String password) {
            this.password = password;
        }
    }

    record Code(@JsonValue @Size(min = 2) String text) implements SelfValidating {

        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Code {}

        @Override
        public void validate(PlusPlus pp, Violations violations) {
            if (this.text.equals("root")) {
                violations.reject("", "is reserved");
            }
        }
    }

    record Count(@JsonValue int value) {}

    record Codes(@JsonValue List<@Valid Code> all) {

        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Codes {}
    }

    enum Level {
        LOW,
        HIGH;

        @JsonValue
        int code() {
            return 10 * (ordinal() + 1);
        }

        @JsonCreator
        static Level of(int code) {
            return Stream.of(values())
                    .filter(it -> it.code() == code)
                    .findFirst()
                    .orElse(null);
        }
    }

    enum Colour {
        @JsonProperty("dark-red")
        DARK_RED,
        @JsonEnumDefaultValue
        OTHER
    }

    @JsonFormat(shape = JsonFormat.Shape.OBJECT)
    enum State {
        OPEN,
        CLOSED;

        public int getCode() {
            return ordinal() + 1;
        }

        @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
        static State of(@JsonProperty("code") int code) {
            return values()[code - 1];
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Card.class, name = "card"),
        @JsonSubTypes.Type(value = Cash.class, name = "cash"),
        @JsonSubTypes.Type(value = Voucher.class, name = "voucher")
    })
    interface Payment {}

    record Card(@JsonProperty("valid_to") @NotNull LocalDate end) implements Payment {}

    record Voucher(@JsonProperty("expires") @NotNull LocalDate end) implements Payment {}

    @JsonTypeName("cash")
    record Cash(int cents) implements Payment {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
    @JsonSubTypes({@JsonSubTypes.Type(Circle.class), @JsonSubTypes.Type(Square.class)})
    interface Figure {}

    record Circle(int radius) implements Figure {}

    record Square(int side) implements Figure {}
}
