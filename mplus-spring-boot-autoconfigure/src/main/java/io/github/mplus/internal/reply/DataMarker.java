package io.github.mplus.internal.reply;

import io.github.mplus.internal.json.JsonWriter;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/** Finds where the data goes in the JSON of a format's body, by having a marker written in its place. */
final class DataMarker {

    /** No client can guess it, and no serializer has a reason to escape it. */
    private final String text = "data" + UUID.randomUUID().toString().replace("-", "");

    private final Pattern written = Pattern.compile('"' + this.text + '"');

    /**
     * Returns the JSON around the data, or {@code null} if the body does not hold the data as it is.
     *
     * @param body a map, a record or an object with fields, which is used up
     */
    @Nullable
    Frame frame(Object body, Object data, JsonWriter json) {
        try {
            Object marked = mark(body, data, 0);
            if (marked == null) {
                return null;
            }
            // This charset keeps every byte.
            String[] parts = this.written.split(new String(json.write(marked), StandardCharsets.ISO_8859_1), -1);
            return parts.length > 1
                    ? new Frame(Stream.of(parts)
                            .map(part -> part.getBytes(StandardCharsets.ISO_8859_1))
                            .toList())
                    : null;
        } catch (RuntimeException needsTheRealData) {
            return null;
        }
    }

    /** Returns the value with the marker for the data, or {@code null} if it does not hold the data. */
    @SuppressWarnings("ReferenceEquality")
    private @Nullable Object mark(@Nullable Object value, Object data, int depth) {
        if (value == data) {
            return this.text;
        }
        if (value instanceof Map<?, ?> members && depth < 3) {
            return markMembers(members, data, depth);
        }
        if (value == null || depth > 0) {
            return null;
        }
        return value instanceof Record ? markComponents(value, data) : markFields(value, data);
    }

    private @Nullable Object markMembers(Map<?, ?> members, Object data, int depth) {
        Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
        boolean found = false;
        for (Map.Entry<?, ?> member : members.entrySet()) {
            Object marked = mark(member.getValue(), data, depth + 1);
            copy.put(member.getKey(), marked != null ? marked : member.getValue());
            found |= marked != null;
        }
        return found ? copy : null;
    }

    private @Nullable Object markComponents(Object body, Object data) {
        RecordComponent[] components = body.getClass().getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        @Nullable Object[] values = new Object[components.length];
        boolean found = false;
        for (int i = 0; i < components.length; i++) {
            ReflectionUtils.makeAccessible(components[i].getAccessor());
            Object value = ReflectionUtils.invokeMethod(components[i].getAccessor(), body);
            types[i] = components[i].getType();
            Object marked = types[i] == Object.class ? mark(value, data, 1) : null;
            values[i] = marked != null ? marked : value;
            found |= marked != null;
        }
        try {
            return found ? BeanUtils.instantiateClass(body.getClass().getDeclaredConstructor(types), values) : null;
        } catch (NoSuchMethodException ex) {
            throw new IllegalStateException(ex);
        }
    }

    private @Nullable Object markFields(Object body, Object data) {
        boolean[] found = {false};
        ReflectionUtils.doWithFields(
                body.getClass(),
                field -> {
                    ReflectionUtils.makeAccessible(field);
                    Object marked = mark(field.get(body), data, 1);
                    if (marked != null) {
                        field.set(body, marked);
                        found[0] = true;
                    }
                },
                field -> field.getType() == Object.class && !Modifier.isStatic(field.getModifiers()));
        return found[0] ? body : null;
    }

    /** The JSON before and after each place of the data. */
    record Frame(List<byte[]> parts) {

        byte[] around(byte[] data) {
            int size = data.length * (this.parts.size() - 1);
            for (byte[] part : this.parts) {
                size += part.length;
            }
            ByteBuffer whole = ByteBuffer.allocate(size).put(this.parts.get(0));
            for (int i = 1; i < this.parts.size(); i++) {
                whole.put(data).put(this.parts.get(i));
            }
            return whole.array();
        }
    }
}
