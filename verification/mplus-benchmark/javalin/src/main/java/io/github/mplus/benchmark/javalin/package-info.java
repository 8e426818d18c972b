/** The works on Javalin. */
@NullMarked
package io.github.mplus.benchmark.javalin;

import org.jspecify.annotations.NullMarked;
