package io.github.mplus.sample.stock;

import io.github.mplus.Before;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Limits how often each user may call a route. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Before({CurrentUser.class, LimitRate.class})
@interface RateLimit {

    int perMinute();
}
