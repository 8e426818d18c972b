package io.github.mplus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sends a route's successes through the {@link ErrorFormat}, as in <code>{"code":0,"message":"ok","data":…}</code>.
 * Downloads, streams, views, redirects and errors stay as they are. The nearest annotation wins, also over
 * {@code mplus.envelope.packages}.
 *
 * @since 1.1.0
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Envelope {

    /** Whether the envelope is on. */
    boolean value() default true;

    /**
     * Whether the result's members sit beside the code and the message, as in
     * <code>{"code":0,"message":"ok","total":2,"rows":[…]}</code>. The {@link ErrorFormat} then gets no data. A result
     * that is no object, or has a member of the envelope's, is a logged 500.
     *
     * @since 1.2.0
     */
    boolean flat() default false;
}
