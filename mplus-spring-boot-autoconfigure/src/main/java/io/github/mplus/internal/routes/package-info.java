/** An application's routes: listed at start-up, and found for each request inside their path groups. */
@NullMarked
package io.github.mplus.internal.routes;

import org.jspecify.annotations.NullMarked;
