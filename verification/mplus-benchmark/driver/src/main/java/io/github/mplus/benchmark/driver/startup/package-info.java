/** Compares the start-up of one large application with and without mplus. */
@NullMarked
package io.github.mplus.benchmark.driver.startup;

import org.jspecify.annotations.NullMarked;
