/** The state of one request, from the first servlet filter to its end, and the {@code PlusPlus} that shows it. */
@NullMarked
package io.github.mplus.internal.exchange;

import org.jspecify.annotations.NullMarked;
