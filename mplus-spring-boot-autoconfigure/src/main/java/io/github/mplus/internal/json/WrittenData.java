package io.github.mplus.internal.json;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The data of an envelope.
 *
 * @param json what the client is to see of it, or {@code null} if the writer is to write it with the envelope
 * @param view finds the {@code @JsonView} under which it was written
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and copying a body would be a waste.
public record WrittenData(Object value, byte @Nullable [] json, Supplier<@Nullable Class<?>> view) {}
