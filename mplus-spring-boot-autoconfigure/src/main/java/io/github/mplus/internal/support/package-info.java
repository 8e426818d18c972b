/** Small helpers that know nothing of requests. */
@NullMarked
package io.github.mplus.internal.support;

import org.jspecify.annotations.NullMarked;
