package io.github.mplus.sample.stock;

import io.github.mplus.Before;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Lets in only users with a role. The roles on a method and on its class add up. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Before({CurrentUser.class, CheckRole.class})
@interface RequireRole {

    String value();
}
