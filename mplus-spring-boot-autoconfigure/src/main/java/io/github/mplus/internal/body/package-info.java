/** A request's bytes: keeping them  within the limits, and decoding them into text and pairs. */
@NullMarked
package io.github.mplus.internal.body;

import org.jspecify.annotations.NullMarked;
