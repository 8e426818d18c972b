/** Fuzzes binding, and measures how its cost grows. */
@NullMarked
package io.github.mplus.fuzz;

import org.jspecify.annotations.NullMarked;
