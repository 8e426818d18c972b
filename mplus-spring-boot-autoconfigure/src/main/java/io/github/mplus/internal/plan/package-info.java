/** Plans each route at start-up: its steps, model, codes and envelope, and the path groups around it. */
@NullMarked
package io.github.mplus.internal.plan;

import org.jspecify.annotations.NullMarked;
