/** The one binding mechanism. A model's {@link io.github.mplus.internal.bind.shape.Shape} turns what any source sent into the tree that the JSON mapper expects, and the mapper makes the model. */
@NullMarked
package io.github.mplus.internal.bind.shape;

import org.jspecify.annotations.NullMarked;
