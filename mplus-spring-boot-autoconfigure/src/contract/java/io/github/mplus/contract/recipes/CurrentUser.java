package io.github.mplus.contract.recipes;

import io.github.mplus.Provided;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
@Provided(Caller.class)
@interface CurrentUser {}
