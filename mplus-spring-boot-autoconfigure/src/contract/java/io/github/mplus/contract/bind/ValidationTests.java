package io.github.mplus.contract.bind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.mplus.Bind;
import io.github.mplus.BindFailure;
import io.github.mplus.ModelSelector;
import io.github.mplus.PlusPlus;
import io.github.mplus.SelfValidating;
import io.github.mplus.Violations;
import io.github.mplus.contract.TestServer;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Null;
import jakarta.validation.groups.Default;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

class ValidationTests {

    @RegisterExtension
    static final TestServer server = Probe.application(Api.class, Names.class);

    @Test
    void groupsPickTheConstraints() {
        server.form("/members", "id=1").rejects("name");
        server.form("/members/new", "id=1").rejects("id", "name");
        server.form("/members/new", "name=Mei").is(200);
    }

    @Test
    void aValidatorCanUseBeans() {
        record Model(@JsonProperty("user_name") @Free String userName) {}
        probe(Model.class)
                .form("user_name=root")
                .has(400, "{'errors':[{'field':'user_name','rule':'Free','message':'is taken'}]}");
        probe(Model.class).binds("{'user_name':'mei'}", "user_name=mei", new Model("mei"));
    }

    @Test
    void aClassLevelConstraintNamesItsObjectOrTheFieldThatItChooses() {
        record Model(@JsonProperty("all_stays") List<@Valid Stay> stays) {}
        probe(Stay.class).rejects("{'first_day':-1}", "first_day=-1", "");
        probe(Model.class)
                .rejects(
                        "{'all_stays':[{'first_day':-1},{'first_day':5}]}",
                        "all_stays[0].first_day=-1&all_stays[1].first_day=5",
                        "all_stays[0]",
                        "all_stays[1].last_day");
    }

    @Test
    void pathsUseJsonNamesInsideEveryContainer() {
        record Item(@JsonProperty("item_no") @Min(1) int itemNo) {}
        record Model(
                Map<String, List<@Valid Item>> a,
                Optional<@Valid Item> b,
                @Valid Item[] c,
                Set<@Valid Item> d,
                List<@Min(1) Integer> e) {}
        probe(Model.class)
                .rejects(
                        "{'a':{'k':[{}]},'b':{},'c':[{}],'d':[{}],'e':[1,0]}",
                        "a[k][0].item_no=0&b.item_no=0&c[0].item_no=0&d[0].item_no=0&e=1,0",
                        "a[k][0].item_no",
                        "b.item_no",
                        "c[0].item_no",
                        "d[].item_no",
                        "e[1]");
    }

    @Test
    void errorsAreOrderedByFieldWithIndexesAsNumbers() {
        record Model(List<@Min(1) Integer> n) {}
        probe(Model.class).form("n=1,1,0,1,1,1,1,1,1,1,0").rejects("n[2]", "n[10]");
    }

    @Test
    void aLargeModelIsValidatedWithTheSameBeansAndLanguage() {
        record Model(
                List<Integer> filler,
                @Free String name,
                @NotBlank String other) {}
        probe(Model.class)
                .form("name=root" + "&filler=1".repeat(2000), "Accept-Language", "zh-CN")
                .rejects("name", "other")
                .says(400, "is taken", "不能为空");
    }

    @Test
    void objectsValidateThemselvesInnerFirstOnceTheConstraintsPass() {
        probe(Team.class)
                .rejects(
                        "{'name':'x','sub_teams':[{'name':'a'},{'name':'x'}]}",
                        "name=x&sub_teams[0].name=a&sub_teams[1].name=x",
                        "sub_teams[1].name",
                        "name");
        probe(Team.class)
                .form("name=x&sub_teams[0].name=")
                .rejects("sub_teams[0].name")
                .says(400, "NotBlank");
    }

    @Test
    void aSelectorPicksTheModelOrRefuses() {
        server.form("/chosen?type=team", "name=a").has(200, "{'name':'a','sub_teams':null}");
        server.form("/chosen?type=stay", "first_day=5").rejects("last_day");
        server.form("/chosen", "name=a").is(400, "{'code':400,'message':'unknown type'}");
    }

    private static <T> Probe<T> probe(Class<T> type) {
        return new Probe<>(server, type);
    }

    interface OnCreate {}

    record Member(
            @Null(groups = OnCreate.class) Long id,
            @NotBlank String name) {}

    @InOrder
    record Stay(
            @JsonProperty("first_day") int firstDay,
            @JsonProperty("last_day") int lastDay) {}

    record Team(
            @NotBlank String name,
            @JsonProperty("sub_teams") List<@Valid Team> subTeams) implements SelfValidating {

        @Override
        public void validate(PlusPlus pp, Violations violations) {
            if (this.name.equals("x")) {
                violations.reject("name", "is reserved");
            }
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = FreeValidator.class)
    @interface Free {

        String message() default "is taken";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = InOrderValidator.class)
    @interface InOrder {

        String message() default "is out of order";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    static class Names {

        boolean isTaken(String name) {
            return "root".equals(name);
        }
    }

    record FreeValidator(Names names) implements ConstraintValidator<Free, String> {

        @Override
        public boolean isValid(String name, ConstraintValidatorContext context) {
            return !this.names.isTaken(name);
        }
    }

    static class InOrderValidator implements ConstraintValidator<InOrder, Stay> {

        @Override
        public boolean isValid(Stay stay, ConstraintValidatorContext context) {
            if (stay.firstDay() > stay.lastDay()) {
                context.disableDefaultConstraintViolation();
                context.buildConstraintViolationWithTemplate("is too early")
                        .addPropertyNode("lastDay")
                        .addConstraintViolation();
                return false;
            }
            return stay.firstDay() >= 0;
        }
    }

    static class ByType implements ModelSelector {

        @Override
        public Class<?> select(PlusPlus pp) {
            return switch (pp.query("type", "")) {
                case "team" -> Team.class;
                case "stay" -> Stay.class;
                default -> throw BindFailure.noModel("unknown type");
            };
        }
    }

    @RestController
    static class Api {

        @PostMapping("/members")
        Member update(@Bind Member member) {
            return member;
        }

        @PostMapping("/members/new")
        Member create(@Bind(groups = {Default.class, OnCreate.class}) Member member) {
            return member;
        }

        @PostMapping("/chosen")
        Object chosen(@Bind(selector = ByType.class) Object model) {
            return model;
        }
    }
}
