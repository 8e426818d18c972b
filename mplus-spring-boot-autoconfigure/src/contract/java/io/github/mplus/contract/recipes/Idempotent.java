package io.github.mplus.contract.recipes;

import io.github.mplus.After;
import io.github.mplus.Before;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
@Before({Caller.class, ReplayReply.class})
@After(SaveReply.class)
@interface Idempotent {}
