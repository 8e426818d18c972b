/** Keeps the mplus server under mixed load on a small heap, and checks every answer. */
@NullMarked
package io.github.mplus.benchmark.driver.soak;

import org.jspecify.annotations.NullMarked;
