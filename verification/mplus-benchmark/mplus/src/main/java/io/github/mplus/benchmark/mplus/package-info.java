/** The works in idiomatic mplus. */
@NullMarked
package io.github.mplus.benchmark.mplus;

import org.jspecify.annotations.NullMarked;
