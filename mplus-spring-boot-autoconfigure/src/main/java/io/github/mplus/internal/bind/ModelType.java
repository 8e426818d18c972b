package io.github.mplus.internal.bind;

import io.github.mplus.internal.bind.shape.Shape;
import io.github.mplus.internal.json.JsonType;

/** A type that can be bound, with all that is worked out about it in advance. */
public record ModelType(JsonType json, Shape shape, SelfValidation selfValidation) {}
