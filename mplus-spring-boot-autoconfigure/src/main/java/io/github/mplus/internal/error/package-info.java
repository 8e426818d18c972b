/** Decides what becomes of exceptions and the container's errors: a reply, a broken connection or nothing. */
@NullMarked
package io.github.mplus.internal.error;

import org.jspecify.annotations.NullMarked;
