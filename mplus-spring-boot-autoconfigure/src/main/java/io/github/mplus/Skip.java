package io.github.mplus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Leaves out hooks or middleware that the controller's class or a path group declares. What a method declares itself
 * stays, as does what a class declares if only its supertype skips it. Start-up warns if a route has no such step.
 *
 * <p>A skipped {@link ValueHook} still runs if its value is asked for.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Skip {

    /** The classes of the steps. A subclass is another step. */
    Class<?>[] value();
}
