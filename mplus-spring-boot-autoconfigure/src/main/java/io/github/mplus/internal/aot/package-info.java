/** Runtime hints for ahead-of-time processing. */
@NullMarked
package io.github.mplus.internal.aot;

import org.jspecify.annotations.NullMarked;
