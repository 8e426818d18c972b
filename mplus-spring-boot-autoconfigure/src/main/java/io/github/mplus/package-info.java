/** The API of mplus. Start with {@link io.github.mplus.PlusPlus} and {@link io.github.mplus.Bind}. */
@NullMarked
package io.github.mplus;

import org.jspecify.annotations.NullMarked;
