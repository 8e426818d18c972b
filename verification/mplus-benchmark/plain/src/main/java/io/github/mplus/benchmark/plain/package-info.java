/** The works in idiomatic Spring MVC. */
@NullMarked
package io.github.mplus.benchmark.plain;

import org.jspecify.annotations.NullMarked;
