/**
 * A model's {@link io.github.mplus.internal.bind.shape.Shape} checks what was sent for each place in it, and makes of
 * that what the mapper expects: token by token for a JSON body, and as a tree for everything else.
 */
@NullMarked
package io.github.mplus.internal.bind.shape;

import org.jspecify.annotations.NullMarked;
