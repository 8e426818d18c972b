/** Turns exceptions and the container's errors into replies in the application's format. */
@NullMarked
package io.github.mplus.internal.error;

import org.jspecify.annotations.NullMarked;
