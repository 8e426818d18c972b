package io.github.mplus.internal.bind.json.jackson3;

import com.fasterxml.jackson.annotation.JsonFilter;
import io.github.mplus.internal.json.JsonText;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.BeanSerializerBuilder;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.util.NameTransformer;

/** One writing of an envelope, in which JSON that has already been written stands in for the data. */
final class Jackson3Splice {

    /** Makes a copy of a mapper ask the current splice for each member that can hold any value. */
    static final ValueSerializerModifier MODIFIER = new ValueSerializerModifier() {
        @Override
        public BeanSerializerBuilder updateBuilder(
                SerializationConfig config, BeanDescription.Supplier bean, BeanSerializerBuilder builder) {
            builder.getProperties().stream()
                    .filter(Jackson3Splice::isOpen)
                    .forEach(property -> property.assignSerializer(new Member(property, null)));
            return builder;
        }
    };

    private static final int MAX_MAP_DEPTH = 8;

    private final Object data;

    private final byte[] json;

    private boolean used;

    Jackson3Splice(Object data, byte[] json) {
        this.data = data;
        this.json = json;
    }

    boolean isUsed() {
        return this.used;
    }

    /** Returns a stand-in for the data, a copy of a map that holds it, or else the value itself. */
    @SuppressWarnings("ReferenceEquality")
    Object replace(Object value, Predicate<String> shown, int depth) {
        if (value == this.data) {
            return new StandIn(shown);
        }
        if (!(value instanceof Map<?, ?> members) || depth == MAX_MAP_DEPTH) {
            return value;
        }
        Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
        boolean changed = false;
        for (Map.Entry<?, ?> member : members.entrySet()) {
            Object own = member.getValue();
            Object replaced = own != null ? replace(own, shown, depth + 1) : null;
            copy.put(member.getKey(), replaced);
            changed |= replaced != own;
        }
        return changed ? copy : value;
    }

    /** A member with a serializer or a type id of its own decides by itself what it shows. */
    private static boolean isOpen(BeanPropertyWriter property) {
        Class<?> type = property.getType().getRawClass();
        return (type == Object.class || type == Serializable.class || Map.class.isAssignableFrom(type))
                && !property.hasSerializer()
                && property.getTypeSerializer() == null
                && property.getAnnotation(JsonSerialize.class) == null
                && property.getAnnotation(JsonFilter.class) == null;
    }

    /** The data as it has been written, without the members that its holder hides. */
    private final class StandIn extends JacksonSerializable.Base {

        private final Predicate<String> shown;

        StandIn(Predicate<String> shown) {
            this.shown = shown;
        }

        @Override
        public boolean isEmpty(SerializationContext context) {
            Jackson3Splice.this.used = true;
            return Member.serializer(Jackson3Splice.this.data, null, context)
                    .isEmpty(context, Jackson3Splice.this.data);
        }

        @Override
        public void serialize(JsonGenerator out, SerializationContext context) throws JacksonException {
            Jackson3Splice.this.used = true;
            write(Jackson3Splice.this.json, Jackson3Splice.this.data instanceof Map, out);
        }

        @Override
        public void serializeWithType(JsonGenerator out, SerializationContext context, TypeSerializer types)
                throws JacksonException {
            serialize(out, context);
        }

        void unwrap(Map<String, byte[]> members, NameTransformer names, JsonGenerator out) throws JacksonException {
            Jackson3Splice.this.used = true;
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                if (this.shown.test(member.getKey())) {
                    out.writeName(names.transform(member.getKey()));
                    out.writeRawValue(new String(member.getValue(), StandardCharsets.UTF_8));
                }
            }
        }

        /** As in Jackson, what a member hides is also hidden in the elements of its list and the values of its map. */
        private void write(byte[] value, boolean map, JsonGenerator out) throws JacksonException {
            boolean hides = !Member.ALL.equals(this.shown);
            Map<String, byte[]> members = hides ? JsonText.members(value) : null;
            List<byte[]> elements = hides ? JsonText.elements(value) : null;
            if (elements != null) {
                out.writeStartArray();
                for (byte[] element : elements) {
                    write(element, false, out);
                }
                out.writeEndArray();
            } else if (members != null) {
                out.writeStartObject();
                if (!map) {
                    unwrap(members, NameTransformer.NOP, out);
                }
                for (Map.Entry<String, byte[]> entry : members.entrySet()) {
                    if (map && this.shown.test(entry.getKey())) {
                        out.writeName(entry.getKey());
                        write(entry.getValue(), false, out);
                    }
                }
                out.writeEndObject();
            } else {
                out.writeRawValue(new String(value, StandardCharsets.UTF_8));
            }
        }
    }

    /** Writes a member's value as Jackson would, but with a stand-in for the data. */
    static final class Member extends ValueSerializer<Object> {

        static final Predicate<String> ALL = name -> true;

        private final BeanPropertyWriter property;

        private final @Nullable NameTransformer unwrapping;

        Member(BeanPropertyWriter property, @Nullable NameTransformer unwrapping) {
            this.property = property;
            this.unwrapping = unwrapping;
        }

        @Override
        public ValueSerializer<Object> unwrappingSerializer(NameTransformer names) {
            return new Member(this.property, names);
        }

        @Override
        public boolean isUnwrappingSerializer() {
            return this.unwrapping != null;
        }

        @Override
        public boolean isEmpty(SerializationContext context, Object value) {
            Object replaced = splice(context).replace(value, ALL, 0);
            return serializer(replaced, this.property, context).isEmpty(context, replaced);
        }

        @Override
        public void serialize(Object value, JsonGenerator out, SerializationContext context) throws JacksonException {
            Object replaced = splice(context).replace(value, shown(context), 0);
            if (this.unwrapping != null) {
                ValueSerializer<Object> own =
                        serializer(value, this.property, context).unwrappingSerializer(this.unwrapping);
                Map<String, byte[]> members =
                        replaced instanceof StandIn ? JsonText.members(splice(context).json) : null;
                if (own.isUnwrappingSerializer() && replaced instanceof StandIn data && members != null) {
                    data.unwrap(members, this.unwrapping, out);
                    return;
                }
                if (own.isUnwrappingSerializer() && !(replaced instanceof StandIn)) {
                    own.serialize(replaced, out, context);
                    return;
                }
                out.writeName(this.property.getName());
            }
            serializer(replaced, this.property, context).serialize(replaced, out, context);
        }

        private Predicate<String> shown(SerializationContext context) {
            AnnotationIntrospector annotations = context.getAnnotationIntrospector();
            Set<String> ignored = annotations
                    .findPropertyIgnoralByName(context.getConfig(), this.property.getMember())
                    .findIgnoredForSerialization();
            Set<String> included = annotations
                    .findPropertyInclusionByName(context.getConfig(), this.property.getMember())
                    .getIncluded();
            return ignored.isEmpty() && included == null
                    ? ALL
                    : name -> !ignored.contains(name) && (included == null || included.contains(name));
        }

        private static Jackson3Splice splice(SerializationContext context) {
            return (Jackson3Splice) context.getAttribute(Jackson3Splice.class);
        }

        private static ValueSerializer<Object> serializer(
                Object value, @Nullable BeanProperty property, SerializationContext context) {
            try {
                return context.findPrimaryPropertySerializer(value.getClass(), property);
            } catch (JacksonException ex) {
                throw new IllegalStateException(
                        "Cannot write a " + value.getClass().getName() + " as JSON", ex);
            }
        }
    }
}
