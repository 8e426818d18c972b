/** An envelope, codes as an enum, and hooks for the current user, a role and a rate limit. */
@NullMarked
package io.github.mplus.sample.stock;

import org.jspecify.annotations.NullMarked;
