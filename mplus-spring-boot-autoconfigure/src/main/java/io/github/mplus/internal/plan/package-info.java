/** Plans each route at start-up: its steps, its model and the path groups around it. */
@NullMarked
package io.github.mplus.internal.plan;

import org.jspecify.annotations.NullMarked;
