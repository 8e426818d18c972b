/** One controller for each feature. Hooks and models that belong to one controller are nested in it. */
@NullMarked
package io.github.mplus.sample.tour;

import org.jspecify.annotations.NullMarked;
