package io.github.mplus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Passes the value of a {@link ValueHook} to a parameter of a controller method. The hook becomes a before hook of the
 * route, after the declared ones. Also works on an annotation of your own.
 *
 * <p>Start-up fails if the value's type does not fit. {@code null} goes only to an {@code Optional} or a nullable
 * parameter, and otherwise fails the request. The parameter is never bound from the request: where mplus is switched
 * off, its route fails.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.ANNOTATION_TYPE})
public @interface Provided {

    /** The hook, which is found as that of {@link Before} is. */
    Class<? extends ValueHook<?>> value();
}
