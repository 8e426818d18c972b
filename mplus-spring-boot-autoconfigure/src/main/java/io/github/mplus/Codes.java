package io.github.mplus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The codes that a controller, a route, a hook or a middleware can answer with. They are shown in OpenAPI, and
 * start-up fails for one that is not in {@link Messages}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Codes {

    /** The codes. */
    int[] value() default {};

    /**
     * The {@linkplain StringCode string codes}.
     *
     * @since 1.2.0
     */
    String[] ids() default {};

    /**
     * Enums whose constants are codes too. They are made known as by {@link Messages#addAll}.
     *
     * @since 1.1.0
     */
    Class<? extends Code>[] types() default {};
}
