package io.github.mplus.internal.plan;

import io.github.mplus.Bind;
import io.github.mplus.ModelSelector;
import io.github.mplus.Route;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.ModelPlan;
import java.lang.reflect.Type;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.util.Assert;
import org.springframework.validation.Errors;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.RequestBody;

/** Turns {@link Bind} into a plan, and refuses declarations that cannot work. */
final class ModelPlanner {

    private final Binder binder;

    private final StepBeans beans;

    ModelPlanner(Binder binder, StepBeans beans) {
        this.binder = binder;
        this.beans = beans;
    }

    @Nullable
    ModelPlan plan(Route route) {
        Class<?> type = route.modelType();
        if (type == null && route.modelSelector() == null) {
            return null;
        }
        return create(
                type != null ? type : Object.class,
                route.modelSelector(),
                EnumSet.allOf(Bind.Source.class),
                new Class<?>[0]);
    }

    @Nullable
    ModelPlan plan(Declarations declared) {
        List<MethodParameter> bound = declared.parameters().stream()
                .filter(parameter -> Declarations.bindOf(parameter).isPresent())
                .toList();
        Bind onMethod = declared.bindOnMethod();
        if (bound.isEmpty() && onMethod == null) {
            return null;
        }
        Assert.state(
                bound.size() + (onMethod != null ? 1 : 0) == 1,
                "it has two @Bind models. Keep one, and nest the other in it");
        Assert.state(
                declared.parameters().stream().noneMatch(it -> it.hasParameterAnnotation(RequestBody.class)),
                "it has both @Bind and @RequestBody. Keep one; PlusPlus.body() gives the raw body");
        Assert.state(
                declared.parameters().stream().noneMatch(it -> Errors.class.isAssignableFrom(it.getParameterType())),
                "@Bind fills no BindingResult. Remove it; to handle the errors here, drop @Bind too and catch the"
                        + " BindFailure of PlusPlus.model(Class)");
        return onMethod != null ? planMethod(onMethod, declared) : planParameter(bound.get(0));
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
        return plan(bind, bind.value() != void.class ? bind.value() : Object.class, bind.groups());
    }

    private ModelPlan planParameter(MethodParameter parameter) {
        Bind bind = Declarations.bindOf(parameter).synthesize();
        Assert.state(
                bind.value() == void.class || parameter.getParameterType().isAssignableFrom(bind.value()),
                () -> bind.value().getName() + " does not fit the @Bind parameter. Change one of the two types");
        Type type = bind.value() != void.class
                ? bind.value()
                : GenericTypeResolver.resolveType(parameter.getGenericParameterType(), parameter.getContainingClass());
        Validated validated = parameter.getParameterAnnotation(Validated.class);
        return plan(bind, type, bind.groups().length == 0 && validated != null ? validated.value() : bind.groups());
    }

    private ModelPlan plan(Bind bind, Type type, Class<?>[] groups) {
        Assert.state(bind.from().length > 0, "@Bind has no source. Name one, or leave 'from' out");
        for (Class<?> group : groups) {
            Assert.state(
                    group.isInterface(), () -> "the validation group " + group.getName() + " must be an interface");
        }
        ModelSelector selector =
                bind.selector() != ModelSelector.class ? this.beans.get(bind.selector(), ModelSelector.class) : null;
        return create(type, selector, EnumSet.copyOf(List.of(bind.from())), groups);
    }

    private ModelPlan create(Type type, @Nullable ModelSelector selector, Set<Bind.Source> sources, Class<?>[] groups) {
        try {
            return new ModelPlan(this.binder, type, selector, sources, groups);
        } catch (RuntimeException ex) {
            throw new IllegalStateException(type.getTypeName() + " cannot be a model: " + ex.getMessage(), ex);
        }
    }
}
