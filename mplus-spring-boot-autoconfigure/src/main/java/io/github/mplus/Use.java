package io.github.mplus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Wraps a controller's routes, or one route, in middleware. Works on superclasses, on interfaces and on annotations
 * of your own; those of a supertype come first.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Use {

    /**
     * The middleware, outermost first: the bean of each class, or else one instance made with constructor injection.
     * Start-up fails if there can be neither.
     */
    Class<? extends Middleware>[] value();
}
