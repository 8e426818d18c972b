/** Turns what a handler declares into its plan: steps, model, codes and envelope. */
@NullMarked
package io.github.mplus.internal.plan;

import org.jspecify.annotations.NullMarked;
