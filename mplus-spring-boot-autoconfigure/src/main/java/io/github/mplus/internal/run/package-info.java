/** Runs a planned route: its middleware, hooks and binding around the handler. */
@NullMarked
package io.github.mplus.internal.run;

import org.jspecify.annotations.NullMarked;
