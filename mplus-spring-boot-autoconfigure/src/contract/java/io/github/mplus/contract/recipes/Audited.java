package io.github.mplus.contract.recipes;

import io.github.mplus.Before;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
@Before({Caller.class, Audit.class})
@interface Audited {

    String value();
}
