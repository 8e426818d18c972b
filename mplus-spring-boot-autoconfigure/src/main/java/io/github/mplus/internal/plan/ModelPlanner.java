package io.github.mplus.internal.plan;

import io.github.mplus.Bind;
import io.github.mplus.ModelSelector;
import io.github.mplus.Route;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.ModelAnnotations;
import io.github.mplus.internal.bind.ModelPlan;
import io.github.mplus.internal.bind.mvc.BindWarnings;
import io.github.mplus.internal.bind.mvc.HandlerRules;
import io.github.mplus.internal.bind.validation.ParameterConstraints;
import io.github.mplus.internal.bind.validation.ValidationHints;
import io.github.mplus.internal.body.BodyType;
import io.github.mplus.internal.provided.Parameters;
import java.lang.reflect.Type;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.Assert;
import org.springframework.validation.Errors;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;

/** Turns {@link Bind} into a plan, and refuses declarations that cannot work. */
final class ModelPlanner {

    private final Binder binder;

    private final StepBeans beans;

    private final ApplicationContext context;

    private final ModelAnnotations annotations;

    ModelPlanner(Binder binder, StepBeans beans, ApplicationContext context) {
        this.context = context;
        this.annotations = new ModelAnnotations(binder);
        this.binder = binder;
        this.beans = beans;
    }

    @Nullable
    ModelPlan plan(Route route, String name) {
        Class<?> type = route.modelType();
        if (type == null && route.modelSelector() == null) {
            return null;
        }
        this.binder.warnOfLosses(name, type != null ? type : Object.class);
        ModelPlan plan = create(
                type != null ? type : Object.class,
                route.modelSelector(),
                EnumSet.allOf(Bind.Source.class),
                ValidationHints.DEFAULT,
                null);
        warnOfAnnotations(plan, name);
        return plan;
    }

    @Nullable
    ModelPlan plan(Declarations declared) {
        List<MethodParameter> bound = declared.parameters().stream()
                .filter(parameter -> Parameters.bindOf(parameter).isPresent())
                .toList();
        Bind onMethod = declared.bindOnMethod();
        if (bound.isEmpty() && onMethod == null) {
            return null;
        }
        Assert.state(
                bound.size() + (onMethod != null ? 1 : 0) == 1,
                "it has two @Bind models. Keep one, and nest the other in it");
        Assert.state(
                declared.parameters().stream()
                        .noneMatch(it -> it.hasParameterAnnotation(RequestBody.class) && !bound.contains(it)),
                "it has @Bind and @RequestBody in different places. Put both on one parameter, or keep one; PlusPlus.body() gives the raw body");
        Assert.state(
                declared.parameters().stream().noneMatch(it -> Errors.class.isAssignableFrom(it.getParameterType())),
                "@Bind fills no BindingResult. Remove it; to handle the errors here, drop @Bind too and catch the"
                        + " BindFailure of PlusPlus.model(Class)");
        Bind bind =
                onMethod != null ? onMethod : Parameters.bindOf(bound.get(0)).synthesize();
        Assert.state(
                !bind.requireBody() || List.of(bind.from()).contains(Bind.Source.BODY),
                "@Bind requires a body that it does not read. Add BODY to 'from', or remove 'requireBody'");
        ModelPlan plan =
                onMethod != null ? planMethod(bind, declared) : planParameter(bind, bound.get(0), declared.handler());
        warnOfAnnotations(plan, BindWarnings.name(declared.handler()));
        return bind.requireBody() ? plan.requiringBody() : plan;
    }

    /** What a selector picks is not known yet. */
    private void warnOfAnnotations(ModelPlan plan, String route) {
        if (plan.selector() == null) {
            this.annotations.check(route, plan);
        }
    }

    private ModelPlan planMethod(Bind bind, Declarations declared) {
        Assert.state(
                bind.value() != void.class || bind.selector() != ModelSelector.class,
                "@Bind on a method needs a type or a selector, as in @Bind(Address.class)");
        // Spring would fill such a parameter as a model attribute, by its own rules and without validation.
        Assert.state(
                declared.parameters().stream()
                        .noneMatch(it -> it.getParameterType() == bind.value() && !it.hasParameterAnnotations()),
                "the model is also a parameter. Move @Bind from the method to that parameter");
        return plan(bind, bind.value() != void.class ? bind.value() : Object.class, declared.handler(), null);
    }

    private ModelPlan planParameter(Bind bind, MethodParameter parameter, HandlerMethod handler) {
        Assert.state(
                bind.value() == void.class || parameter.getParameterType().isAssignableFrom(bind.value()),
                () -> bind.value().getName() + " does not fit the @Bind parameter. Change one of the two types");
        Type type = bind.value() != void.class
                ? bind.value()
                : GenericTypeResolver.resolveType(parameter.getGenericParameterType(), parameter.getContainingClass());
        return Parameters.isDropIn(parameter)
                ? planDropIn(bind, type, handler, parameter)
                : plan(bind, type, handler, parameter);
    }

    private ModelPlan planDropIn(Bind bind, Type type, HandlerMethod handler, MethodParameter parameter) {
        Assert.state(
                bind.from().length == Bind.Source.values().length
                        && bind.selector() == ModelSelector.class
                        && bind.value() == void.class,
                "beside @RequestBody, Spring reads the body as the parameter's type. Remove 'from', 'selector' and 'value' from @Bind, or remove @RequestBody");
        HandlerRules rules = new HandlerRules(this.binder.mvc().of(this.context), handler, parameter);
        if (rules.handlesValidationErrors()) {
            this.binder.mvc().warnings().add(BindWarnings.Kind.VALIDATION_HANDLER, BindWarnings.name(handler));
        }
        rules.warnOfOwnValidation(true);
        Type model = parameter.getParameterType() == Optional.class
                ? ResolvableType.forType(type).getGeneric(0).getType()
                : type;
        return ModelPlan.dropIn(this.binder, model, checks(bind, handler, parameter, true), rules);
    }

    private ModelPlan plan(Bind bind, Type type, HandlerMethod handler, @Nullable MethodParameter parameter) {
        Assert.state(bind.from().length > 0, "@Bind has no source. Name one, or leave 'from' out");
        ModelSelector selector =
                bind.selector() != ModelSelector.class ? this.beans.get(bind.selector(), ModelSelector.class) : null;
        Set<Bind.Source> sources = EnumSet.copyOf(List.of(bind.from()));
        HandlerRules rules = new HandlerRules(this.binder.mvc().of(this.context), handler, parameter);
        ModelPlan plan = create(type, selector, sources, checks(bind, handler, parameter, false), rules);
        rules.warnOfOwnValidation(false);
        if (sources.contains(Bind.Source.BODY)) {
            this.binder.warnOfLosses(BindWarnings.name(handler), type);
        }
        if (rules.mayHaveAdvice(type) && !(sources.equals(EnumSet.of(Bind.Source.BODY)) && consumesOnlyJson(handler))) {
            this.binder.mvc().warnings().add(BindWarnings.Kind.ADVICE, BindWarnings.name(handler));
        }
        return plan;
    }

    private static @Nullable ValidationHints checks(
            Bind bind, HandlerMethod handler, @Nullable MethodParameter parameter, boolean dropIn) {
        List<Object> hints = List.of((Object[]) bind.groups());
        if (hints.isEmpty() && parameter != null) {
            // Spring takes the first annotation that asks for validation. Alone, @Bind does not need one that only
            // asks.
            hints = Stream.of(parameter.getParameterAnnotations())
                    .map(ValidationAnnotationUtils::determineValidationHints)
                    .filter(found -> found != null && (dropIn || found.length > 0))
                    .findFirst()
                    .map(List::of)
                    .orElse(List.of());
        }
        if (hints.isEmpty() && dropIn && handler.shouldValidateArguments()) {
            hints = List.of((Object[]) ParameterConstraints.groups(handler));
        }
        ValidationHints checks = new ValidationHints(hints, dropIn);
        for (Class<?> group : checks.groups()) {
            Assert.state(
                    group.isInterface(), () -> "the validation group " + group.getName() + " must be an interface");
        }
        return bind.validate() ? checks : null;
    }

    private static boolean consumesOnlyJson(HandlerMethod handler) {
        return Stream.of(
                        handler.getMethodAnnotation(RequestMapping.class),
                        AnnotatedElementUtils.findMergedAnnotation(handler.getBeanType(), RequestMapping.class))
                .filter(mapping -> mapping != null && mapping.consumes().length > 0)
                .findFirst()
                .filter(mapping -> Stream.of(mapping.consumes()).allMatch(type -> BodyType.of(type) == BodyType.JSON))
                .isPresent();
    }

    private ModelPlan create(
            Type type,
            @Nullable ModelSelector selector,
            Set<Bind.Source> sources,
            @Nullable ValidationHints checks,
            @Nullable HandlerRules rules) {
        try {
            return new ModelPlan(this.binder, type, selector, sources, checks, rules);
        } catch (RuntimeException ex) {
            throw new IllegalStateException(type.getTypeName() + " cannot be a model: " + ex.getMessage(), ex);
        }
    }
}
