package io.github.mplus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs hooks once the handler has returned, whatever it replied, but not if it threw or called {@link
 * PlusPlus#abort()}. They can set headers, and can reply if the handler did not. Works on superclasses, on interfaces
 * and on annotations of your own; those of a supertype come first.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface After {

    /**
     * The hooks, in running order: the bean of each class, or else one instance made with constructor injection.
     * Start-up fails if there can be neither.
     */
    Class<? extends Hook>[] value();
}
