package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.scalar.NumberScalar;
import io.github.mplus.internal.bind.scalar.Scalars;
import io.github.mplus.internal.json.JsonFailure;
import io.github.mplus.internal.json.JsonNull;
import io.github.mplus.internal.json.JsonNumber;
import io.github.mplus.internal.json.JsonType;
import io.github.mplus.internal.message.Text;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** A value that mplus has no rule for, or that the application reads in its own way. The mapper judges it. */
final class ForeignShape extends Shape {

    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,99})(\\.\\d{1,99})?");

    private final JsonType type;

    private final boolean anything;

    private final boolean text;

    private final boolean container;

    private final boolean numeric;

    private final boolean custom;

    private final List<Property> properties = new ArrayList<>();

    ForeignShape(JsonType type) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.rawClass());
        this.type = type;
        this.anything = type.kind() == JsonType.Kind.STANDARD
                && (raw == Object.class || raw.getSimpleName().equals("JsonNode"));
        this.text = this.anything || CharSequence.class.isAssignableFrom(raw) || raw == char[].class;
        this.container =
                Collection.class.isAssignableFrom(raw) || (raw.isArray() && raw != byte[].class && raw != char[].class);
        this.numeric = Number.class.isAssignableFrom(raw) || raw == Duration.class;
        this.custom = type.kind() == JsonType.Kind.CUSTOM;
    }

    /** Only the names are of use: constraints on the value's properties are reported by them. */
    @Override
    void resolve(Shapes shapes) {
        Class<?> raw = this.type.rawClass();
        if (this.custom && raw.getClassLoader() != null && !raw.isEnum() && !raw.isArray()) {
            Stream.concat(Stream.of(this.type), this.type.subtypes().values().stream())
                    .forEach(owner -> owner.members()
                            .forEach(it -> this.properties.add(
                                    new Property(owner.rawClass(), it.name(), it.javaName(), null))));
        }
    }

    @Override
    @Nullable
    Object convert(Object input, Conversion conversion) {
        if (this.anything) {
            return Untyped.convert(input, conversion);
        }
        List<FieldValue> fields = FieldValues.of(input).winners();
        boolean fromForm = fields.get(0).origin() != FieldValue.Origin.JSON;
        Object sent =
                fromForm && fields.size() == 1 && holdsJson(fields.get(0)) ? conversion.asJson(fields.get(0)) : input;
        Object tree = sent != null ? Untyped.convert(sent, conversion) : null;

        if (tree == null) {
            return conversion.reject(Conversion.TYPE, Text.INVALID.with());
        }
        if (fromForm
                && !this.container
                && tree instanceof ArrayList<?> repeated
                && fields.size() > 1
                && fields.get(0).isLeaf()) {
            if (repeated.stream().distinct().count() != 1) {
                return conversion.reject(Conversion.DUPLICATE, Text.DUPLICATE.with());
            }
            tree = repeated.get(0);
        }
        if (tree instanceof String spelled && !this.text) {
            tree = typed(Scalars.strip(spelled), fromForm);
        }
        return tree == JsonNull.INSTANCE ? tree : conversion.foreign(this.type, tree);
    }

    private boolean holdsJson(FieldValue field) {
        if (this.text || !field.isLeaf()) {
            return false;
        }
        return !(field.value() instanceof String sent)
                || sent.stripLeading().startsWith("{")
                || (this.container && sent.stripLeading().startsWith("["));
    }

    /** A form has only text, and a deserializer may insist on the token that JSON would have had. */
    private Object typed(String sent, boolean fromForm) {
        if (sent.isEmpty()) {
            return JsonNull.INSTANCE;
        }
        Object token = fromForm ? token(sent) : null;
        return token != null && (this.numeric || (this.custom && !reads(sent))) ? token : sent;
    }

    private static @Nullable Object token(String sent) {
        if (!JSON_NUMBER.matcher(sent).matches()) {
            return (sent.equals("true") || sent.equals("false")) ? Boolean.valueOf(sent) : null;
        }
        BigInteger integer = sent.indexOf('.') < 0 ? new BigInteger(sent) : null;
        return integer != null && integer.bitLength() < Long.SIZE
                ? NumberScalar.narrowest(integer.longValue())
                : new JsonNumber(sent);
    }

    private boolean reads(String sent) {
        try {
            return this.type.read(sent) != null;
        } catch (JsonFailure ex) {
            return false;
        }
    }

    @Override
    boolean isText() {
        return this.text;
    }

    @Override
    public boolean isSingle() {
        return !this.anything && !this.container && this.properties.isEmpty();
    }

    @Override
    public List<Property> properties() {
        return this.properties;
    }

    @Override
    public List<Class<?>> classes() {
        return this.properties.stream()
                .<Class<?>>map(Property::owner)
                .distinct()
                .toList();
    }
}
