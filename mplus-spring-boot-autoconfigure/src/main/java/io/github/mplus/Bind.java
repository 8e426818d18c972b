package io.github.mplus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a route one validated model, filled by its JSON names from path variables, the body (JSON, form or multipart)
 * and the query. On a parameter it supplies the argument; on a method the model is read with {@link
 * PlusPlus#model(Class)}.
 *
 * <p>A parameter of the model's constructor that has {@code @RequestHeader} or {@code @CookieValue} is filled from there,
 * and from nowhere else.
 *
 * <p>A request that cannot be bound is answered with a {@link BindFailure} and never reaches the handler. Start-up
 * fails for a model that cannot be created, and for two models on one route.
 *
 * <p>On a parameter that also has {@code @RequestBody}, it is a drop-in for {@code @Valid}: Spring reads the body as
 * before, path and query play no part, and mplus validates the model and answers its faults.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface Bind {

    /** The model's type; by default, the parameter's. */
    Class<?> value() default void.class;

    /** Picks the model's type for each request: the bean of this class, or one made with constructor injection. */
    Class<? extends ModelSelector> selector() default ModelSelector.class;

    /** The sources to read. Their precedence is fixed, whatever their order here. */
    Source[] from() default {Source.PATH, Source.BODY, Source.QUERY};

    /** The validation groups; by default, Bean Validation's default group. */
    Class<?>[] groups() default {};

    /** Whether to check constraints and {@link SelfValidating}. A PATCH, which sends only some fields, turns this off. */
    boolean validate() default true;

    /**
     * Whether a request without a body is a 400, even if the path and the query could fill the model.
     *
     * @since 1.2.0
     */
    boolean requireBody() default false;

    /** Where values come from. For each field, the first source that has it wins. */
    enum Source {
        /** The route's path variables. */
        PATH,
        /** A JSON, form or multipart body. */
        BODY,
        /** The query string. */
        QUERY
    }
}
