package io.github.mplus.internal.bind.mvc;

import io.github.mplus.PlusPlus;
import io.github.mplus.internal.bind.validation.ModelValidation;
import io.github.mplus.internal.bind.validation.ParameterConstraints;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.validation.DataBinder;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdvice;

/** What Spring MVC would do around the body of one controller method. A method that has none of it pays nothing. */
public final class HandlerRules {

    private static final String JSON_VIEW = "com.fasterxml.jackson.annotation.JsonView";

    private final MvcSetup setup;

    private final HandlerMethod handler;

    private final @Nullable MethodParameter parameter;

    private final @Nullable Class<?> view;

    private final ReplyRules replies;

    private final ParameterNames parameterNames;

    private final List<Supplier<RequestBodyAdvice>> advice;

    private final @Nullable InitBinders binders;

    private final @Nullable ParameterConstraints constraints;

    /**
     * Looks at a handler.
     *
     * @param parameter the one that takes the model, if any does
     *
     */
    public HandlerRules(MvcSetup setup, HandlerMethod handler, @Nullable MethodParameter parameter) {
        this.setup = setup;
        this.handler = handler;
        this.parameter = parameter;
        this.view = parameter != null ? view(MergedAnnotations.from(parameter.getParameterAnnotations())) : null;
        this.replies = new ReplyRules(setup, handler);
        this.parameterNames = new ParameterNames(setup, handler);
        this.advice = setup.bodyAdvice(RequestBodyAdvice.class, handler.getBeanType());
        this.binders = InitBinders.of(setup, handler);
        this.constraints = parameter != null ? ParameterConstraints.of(setup.validation(), handler, parameter) : null;
    }

    public ModelValidation validation() {
        return this.setup.validation();
    }

    /** Returns the view on the model's parameter. */
    public @Nullable Class<?> view() {
        return this.view;
    }

    public @Nullable ParameterConstraints constraints() {
        return this.constraints;
    }

    /** Returns the advice that supports a model in the current request, if any does. */
    public @Nullable BodyAdvices advice(Type model) {
        return this.advice.isEmpty()
                ? null
                : BodyAdvices.of(
                        this.advice,
                        this.handler,
                        this.parameter,
                        model,
                        this.setup.json().converter());
    }

    /** Returns a binder that the application has set up for a model, or for its type; none if it sets up none. */
    public @Nullable DataBinder binder(Type type, @Nullable Object model, PlusPlus pp) {
        return this.binders != null ? this.binders.create(this.parameter, type, model, pp) : null;
    }

    /** Returns the reader of the model's parameter, which has {@code @RequestBody}. */
    public RequestBodyReader requestBodyReader() {
        return new RequestBodyReader(this.setup, Objects.requireNonNull(this.parameter));
    }

    /** Returns whether a model may have advice. Without a request, advice that needs one cannot say no. */
    public boolean mayHaveAdvice(Type model) {
        try {
            return advice(model) != null;
        } catch (RuntimeException needsARequest) {
            return true;
        }
    }

    /** Returns whether the application has an exception handler for the errors of {@code @Valid}, beyond a catch-all. */
    public boolean handlesValidationErrors() {
        Class<?> controller = this.handler.getBeanType();
        return Stream.<Class<?>>concat(
                        Stream.of(controller),
                        this.setup.adviceBeans(controller).stream().map(ControllerAdviceBean::getBeanType))
                .filter(type -> !MvcSetup.isBuiltIn(type))
                .map(ExceptionHandlerMethodResolver::new)
                .anyMatch(handlers -> !Objects.equals(
                        handlers.resolveMethodByExceptionType(MethodArgumentNotValidException.class),
                        handlers.resolveMethodByExceptionType(Exception.class)));
    }

    /** Warns where the application binds or validates in subclasses of Spring's, which mplus cannot ask. */
    public void warnOfOwnValidation(boolean dropIn) {
        if (this.setup.hasOwnBinders()) {
            warn(BindWarnings.Kind.BINDER_FACTORY);
        }
        if (dropIn && requestBodyReader().validatesByItself()) {
            warn(BindWarnings.Kind.BODY_RESOLVER);
        }
    }

    ParameterNames parameterNames() {
        return this.parameterNames;
    }

    ReplyRules replies() {
        return this.replies;
    }

    private void warn(BindWarnings.Kind kind) {
        this.setup.warnings().add(kind, BindWarnings.name(this.handler));
    }

    /** The annotation goes by its name, since an application need not have Jackson. */
    static @Nullable Class<?> view(MergedAnnotations annotations) {
        MergedAnnotation<?> annotation = annotations.get(JSON_VIEW);
        Class<?>[] views = annotation.isPresent() ? annotation.getClassArray(MergedAnnotation.VALUE) : new Class<?>[0];
        return views.length > 0 ? views[0] : null;
    }
}
