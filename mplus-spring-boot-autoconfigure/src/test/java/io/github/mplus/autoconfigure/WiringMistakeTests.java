package io.github.mplus.autoconfigure;

import static io.github.mplus.autoconfigure.MplusAutoConfigurationTests.RUNNER;
import static io.github.mplus.autoconfigure.MplusAutoConfigurationTests.reasons;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.After;
import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.Codes;
import io.github.mplus.Hook;
import io.github.mplus.Message;
import io.github.mplus.Messages;
import io.github.mplus.ModelSelector;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Provided;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.ValueHook;
import jakarta.validation.constraints.NotBlank;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

class WiringMistakeTests {

    static Stream<Arguments> controllers() {
        return Stream.of(
                Arguments.of(UncreatableHook.class, "NeedsBean cannot be created"),
                Arguments.of(UncreatableSelector.class, "AbstractSelector cannot be created"),
                Arguments.of(TwoModels.class, "two @Bind models"),
                Arguments.of(WithRequestBody.class, "@Bind and @RequestBody"),
                Arguments.of(WithModelAttribute.class, "Remove its other annotation"),
                Arguments.of(WithBindingResult.class, "fills no BindingResult"),
                Arguments.of(ScalarModel.class, "it has no fields"),
                Arguments.of(AbstractModel.class, "cannot create it"),
                Arguments.of(WrongConstraint.class, "does not apply to its type"),
                Arguments.of(NoType.class, "needs a type or a selector"),
                Arguments.of(UnannotatedModel.class, "Move @Bind"),
                Arguments.of(WrongProvidedType.class, "Change one of the two types"),
                Arguments.of(WrongProvidedElement.class, "Change one of the two types"),
                Arguments.of(ProvidedFromTheRequest.class, "Remove @RequestBody"),
                Arguments.of(ProvidedModel.class, "Remove @Bind"),
                Arguments.of(UncreatableValueHook.class, "AbstractNames cannot be created"),
                Arguments.of(ValueHookWithHandle.class, "overrides handle"),
                Arguments.of(UnknownCode.class, "Add mplus.messages.400009.text"),
                Arguments.of(UnknownCodeOnHook.class, "Add mplus.messages.400008.text"));
    }

    @ParameterizedTest
    @MethodSource("controllers")
    void aControllersMistakeNamesTheMethodAndTheFix(Class<?> controller, String fix) {
        RUNNER.withBean(controller)
                .run(context -> assertThat(context.getStartupFailure())
                        .hasMessageContaining(controller.getSimpleName() + "#handle")
                        .hasMessageContaining(fix));
    }

    @Test
    void aGroupCannotBringASecondModelToANestedFunction() {
        RouterFunction<ServerResponse> functions = RouterFunctions.route()
                .path(
                        "/a",
                        nested -> nested.GET(
                                "/{id}", Route.create().bind(Person.class).handler(PlusPlus::ok)))
                .build();
        RUNNER.withBean(RouterFunction.class, () -> functions)
                .withBean(
                        MplusConfigurer.class,
                        () -> groups(
                                routes -> routes.add("/a/**", Route.create().bind(Other.class))))
                .run(context -> assertThat(reasons(context.getStartupFailure())).contains("two bind models"));
    }

    @Test
    void aGroupsPatternAndModelAreChecked() {
        RUNNER.withBean(MplusConfigurer.class, () -> groups(routes -> routes.add("/a/{", Route.create())))
                .run(context -> assertThat(reasons(context.getStartupFailure())).contains("path group pattern '/a/{"));
        RUNNER.withBean(
                        MplusConfigurer.class,
                        () -> groups(routes -> routes.add("/a", Route.create().bind(String.class))))
                .run(context -> assertThat(reasons(context.getStartupFailure()))
                        .contains("path group /a", "cannot be a model"));
    }

    @Test
    void aCodeInBothYamlAndCodeIsRefused() {
        MplusConfigurer again = new MplusConfigurer() {
            @Override
            public void addMessages(Messages messages) {
                messages.add(Message.of(400001, "again"));
            }
        };
        RUNNER.withPropertyValues("mplus.messages.400001=first")
                .withBean(MplusConfigurer.class, () -> again)
                .run(context -> assertThat(reasons(context.getStartupFailure()))
                        .contains("registered twice", "mplus.messages.400001"));
    }

    private static MplusConfigurer groups(Consumer<Routes> adding) {
        return new MplusConfigurer() {
            @Override
            public void addRoutes(Routes routes) {
                adding.accept(routes);
            }
        };
    }

    record Person(String name) {}

    record Other(String name) {}

    abstract static class Animal {
        public String name;
    }

    record Counted(@NotBlank Integer count) {}

    record NeedsBean(Clock clock) implements Hook {
        @Override
        public void handle(PlusPlus pp) {}
    }

    @Codes(400008)
    static class Coded implements Hook {
        @Override
        public void handle(PlusPlus pp) {}
    }

    abstract static class AbstractSelector implements ModelSelector {}

    abstract static class AbstractNames implements ValueHook<List<String>> {}

    static class Names extends AbstractNames {
        @Override
        public List<String> value(PlusPlus pp) {
            return pp.headers("X-Name");
        }
    }

    static class HandledNames extends Names {
        @Override
        public void handle(PlusPlus pp) {}
    }

    @RestController
    static class WrongProvidedType {
        @PostMapping("/x")
        void handle(@Provided(Names.class) String name) {}
    }

    @RestController
    static class WrongProvidedElement {
        @PostMapping("/x")
        void handle(@Provided(Names.class) Optional<List<Long>> ids) {}
    }

    @RestController
    static class ProvidedFromTheRequest {
        @PostMapping("/x")
        void handle(@Provided(Names.class) @RequestBody List<String> names) {}
    }

    @RestController
    static class ProvidedModel {
        @PostMapping("/x")
        void handle(@Provided(Names.class) @Bind List<String> names) {}
    }

    @RestController
    static class UncreatableValueHook {
        @PostMapping("/x")
        void handle(@Provided(AbstractNames.class) List<String> names) {}
    }

    @RestController
    static class ValueHookWithHandle {
        @PostMapping("/x")
        @Before(HandledNames.class)
        void handle() {}
    }

    @RestController
    static class UncreatableHook {
        @PostMapping("/")
        @Before(NeedsBean.class)
        void handle() {}
    }

    @RestController
    static class UncreatableSelector {
        @PostMapping("/")
        @Bind(selector = AbstractSelector.class)
        void handle() {}
    }

    @RestController
    static class TwoModels {
        @PostMapping("/")
        void handle(@Bind Person first, @Bind Other second) {}
    }

    @RestController
    static class WithRequestBody {
        @PostMapping("/")
        void handle(@Bind Person person, @RequestBody String body) {}
    }

    @RestController
    static class WithModelAttribute {
        @PostMapping("/")
        void handle(@Bind @ModelAttribute Person person) {}
    }

    @RestController
    static class WithBindingResult {
        @PostMapping("/")
        void handle(@Bind Person person, BindingResult errors) {}
    }

    @RestController
    static class ScalarModel {
        @PostMapping("/")
        void handle(@Bind String name) {}
    }

    @RestController
    static class AbstractModel {
        @PostMapping("/")
        void handle(@Bind Animal animal) {}
    }

    @RestController
    static class WrongConstraint {
        @PostMapping("/")
        void handle(@Bind Counted counted) {}
    }

    @RestController
    static class NoType {
        @PostMapping("/")
        @Bind
        void handle() {}
    }

    @RestController
    static class UnannotatedModel {
        @PostMapping("/")
        @Bind(Person.class)
        void handle(Person person) {}
    }

    @RestController
    static class UnknownCode {
        @PostMapping("/")
        @Codes(400009)
        void handle() {}
    }

    @RestController
    static class UnknownCodeOnHook {
        @PostMapping("/")
        @After(Coded.class)
        void handle() {}
    }
}
