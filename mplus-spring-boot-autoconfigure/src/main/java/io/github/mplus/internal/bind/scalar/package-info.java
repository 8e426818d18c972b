/** The rules for single values. Each is written once and serves every source. */
@NullMarked
package io.github.mplus.internal.bind.scalar;

import org.jspecify.annotations.NullMarked;
