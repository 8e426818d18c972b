/** The rules for single values, and the application's formats for them. Each rule serves every source. */
@NullMarked
package io.github.mplus.internal.bind.scalar;

import org.jspecify.annotations.NullMarked;
