/** A paged list with a link to its next page, and a call to another service. */
@NullMarked
package io.github.mplus.sample.checkout;

import org.jspecify.annotations.NullMarked;
