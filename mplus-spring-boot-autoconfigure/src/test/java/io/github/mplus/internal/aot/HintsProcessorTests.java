package io.github.mplus.internal.aot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.proxies;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.resource;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import io.github.mplus.After;
import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.ModelSelector;
import io.github.mplus.Provided;
import io.github.mplus.Use;
import io.github.mplus.ValueHook;
import io.github.mplus.internal.routes.RouteTable;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.AotServices;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

class HintsProcessorTests {

    private final RuntimeHints hints = process();

    @Test
    void springFindsTheProcessor() {
        assertThat(AotServices.factories().load(BeanFactoryInitializationAotProcessor.class))
                .hasAtLeastOneElementOfType(HintsProcessor.class);
    }

    @Test
    void thereAreNoHintsWhereMplusIsOff() {
        assertThat(new HintsProcessor().processAheadOfTime(new DefaultListableBeanFactory()))
                .isNull();
    }

    @Test
    void aModelCanBeCreatedReadAndValidated() {
        assertThat(this.hints)
                .matches(creates(Order.class))
                .matches(reflection().onMethodInvocation(Order.class, "lines"))
                .matches(reflection().onFieldAccess(Order.class, "lines"))
                .matches(creates(OnMethod.class));
    }

    @Test
    void everyClassWithinAModelIsCovered() {
        assertThat(this.hints)
                .matches(creates(Line.class))
                .matches(creates(InBareField.class))
                .matches(reflection().onFieldAccess(Base.class, "bare"))
                .matches(creates(Card.class))
                .matches(creates(Rename.class))
                .matches(creates(Argument.class));
    }

    @Test
    void theValidatorOfAnApplicationsConstraintCanBeCreated() {
        assertThat(this.hints).matches(creates(SkuValidator.class));
    }

    @Test
    void hooksMiddlewareAndSelectorsCanBeCreated() {
        assertThat(this.hints)
                .matches(creates(Timing.class))
                .matches(creates(Guard.class))
                .matches(creates(Audit.class))
                .matches(creates(Caller.class))
                .matches(creates(Select.class));
    }

    @Test
    void textsAndTheExceptionsOfCodesAreCovered() throws ClassNotFoundException {
        assertThat(this.hints)
                .matches(resource().forResource("ValidationMessages_zh_CN.properties"))
                .matches(reflection().onType(ArithmeticException.class))
                .matches(reflection().onType(ArrayStoreException.class))
                .matches(reflection().onType(SecurityException.class))
                .matches(reflection()
                        .onMethodInvocation(
                                Class.forName("io.github.mplus.autoconfigure.MplusProperties$Code"), "valueOf"))
                .matches(proxies().forInterfaces(HttpServletRequest.class));
    }

    @Test
    void aParameterWithoutBindGetsNoHint() {
        assertThat(this.hints).matches(reflection().onType(Unbound.class).negate());
    }

    private static Predicate<RuntimeHints> creates(Class<?> type) {
        return reflection().onType(type).withMemberCategory(MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
    }

    private static RuntimeHints process() {
        DefaultListableBeanFactory beans = new DefaultListableBeanFactory();
        beans.registerBeanDefinition("routes", new RootBeanDefinition(RouteTable.class));
        beans.registerBeanDefinition("shop", new RootBeanDefinition(Shop.class));
        beans.registerSingleton(
                "environment",
                new MockEnvironment()
                        .withProperty("mplus.messages.400001", "short form")
                        .withProperty(
                                "mplus.messages.400002.exceptions",
                                "java.lang.ArithmeticException, java.lang.ArrayStoreException")
                        .withProperty("mplus.messages[400003].exceptions[0]", "java.lang.SecurityException"));
        GenerationContext generation = mock(GenerationContext.class);
        when(generation.getRuntimeHints()).thenReturn(new RuntimeHints());
        new HintsProcessor().processAheadOfTime(beans).applyTo(generation, null);
        return generation.getRuntimeHints();
    }

    @Use(Timing.class)
    abstract static class Generic<T> {
        @PostMapping("/generic")
        void generic(@Bind List<T> items) {}
    }

    @RestController
    static class Shop extends Generic<Argument> {

        @PostMapping("/orders")
        @Guarded
        @After(Audit.class)
        void order(@Bind Order order, Unbound unbound, @Provided(Caller.class) String caller) {}

        @PostMapping("/on-method")
        @Bind(OnMethod.class)
        void onMethod() {}

        @PostMapping("/selected")
        void selected(@Bind(selector = Select.class) Command command) {}
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Before(Guard.class)
    @interface Guarded {}

    record Order(List<Line> lines, List<@Sku String> skus, Payment payment) {}

    static class Base {
        public InBareField[] bare;
    }

    static class Line extends Base {}

    record InBareField(String text) {}

    record OnMethod(String text) {}

    record Argument(String text) {}

    record Unbound(String text) {}

    @JsonSubTypes(@JsonSubTypes.Type(Card.class))
    interface Payment {}

    record Card(String number) implements Payment {}

    sealed interface Command {}

    record Rename(String name) implements Command {}

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE_USE)
    @Constraint(validatedBy = SkuValidator.class)
    @interface Sku {}

    abstract static class SkuValidator implements ConstraintValidator<Sku, String> {}

    abstract static class Timing implements Middleware {}

    abstract static class Guard implements Hook {}

    abstract static class Audit implements Hook {}

    abstract static class Caller implements ValueHook<String> {}

    abstract static class Select implements ModelSelector {}
}
