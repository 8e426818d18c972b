package io.github.mplus.internal.bind;

import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.bind.shape.Shape;

/** A type that can be bound, as the mapper sees it and as mplus reads it.
 *
 * @param untyped whether a client can put maps or trees of its own making into it
 */
public record ModelType(JsonType json, Shape shape, boolean untyped) {}
