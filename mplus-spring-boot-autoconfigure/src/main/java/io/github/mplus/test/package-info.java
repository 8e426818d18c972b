/** Helpers for applications' tests. They need {@code spring-test}, which Spring Boot's test starter brings. */
@NullMarked
package io.github.mplus.test;

import org.jspecify.annotations.NullMarked;
