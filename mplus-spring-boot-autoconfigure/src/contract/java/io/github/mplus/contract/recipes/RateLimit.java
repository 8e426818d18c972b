package io.github.mplus.contract.recipes;

import io.github.mplus.Before;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
@Before({Caller.class, LimitRate.class})
@interface RateLimit {

    int perMinute();
}
