package io.github.mplus.internal.bind;

import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.bind.shape.Shape;

/** A type that can be bound, as the mapper sees it and as mplus reads it. */
public record ModelType(JsonType json, Shape shape) {}
