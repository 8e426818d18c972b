/** From a request to a validated model: gather the sources, convert them by the model's shape, validate. */
@NullMarked
package io.github.mplus.internal.bind;

import org.jspecify.annotations.NullMarked;
