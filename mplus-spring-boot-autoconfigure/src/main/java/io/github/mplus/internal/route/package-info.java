/** Plans each route at start-up, and runs its middleware, hooks and binding around Spring's handler. */
@NullMarked
package io.github.mplus.internal.route;

import org.jspecify.annotations.NullMarked;
