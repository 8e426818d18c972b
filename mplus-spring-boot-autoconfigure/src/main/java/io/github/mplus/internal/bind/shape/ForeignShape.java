package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.ConvertedValue;
import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.json.JsonNumber;
import io.github.mplus.internal.bind.json.JsonTokens;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.bind.scalar.Format;
import io.github.mplus.internal.bind.scalar.NumberScalar;
import io.github.mplus.internal.bind.scalar.Scalars;
import io.github.mplus.internal.text.Text;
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

    private final boolean text;

    private final boolean container;

    private final boolean numeric;

    private final boolean custom;

    private final @Nullable Format format;

    /** Reads a date by the application's deserializer. */
    private final @Nullable Format dates;

    private final List<Property> properties = new ArrayList<>();

    ForeignShape(JsonType type, @Nullable Format format) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.rawClass());
        this.type = type;
        this.text = CharSequence.class.isAssignableFrom(raw) || raw == char[].class;
        this.container =
                Collection.class.isAssignableFrom(raw) || (raw.isArray() && raw != byte[].class && raw != char[].class);
        this.numeric = Number.class.isAssignableFrom(raw) || raw == Duration.class;
        this.custom = type.kind() == JsonType.Kind.CUSTOM;
        this.format = format;
        this.dates = Format.ofDeserializer(type);
    }

    @Override
    JsonType type() {
        return this.type;
    }

    /** Only the names are of use: constraints on the value's properties are reported by them. */
    @Override
    void resolve(Shapes shapes) {
        Class<?> raw = this.type.rawClass();
        if (this.custom && raw.getClassLoader() != null && !raw.isEnum() && !raw.isArray()) {
            Stream.concat(Stream.of(this.type), this.type.subtypes().values().stream())
                    .forEach(owner -> owner.members()
                            .forEach(it -> this.properties.add(
                                    new Property(owner.rawClass(), it.name(), it.javaName(), null, null))));
        }
    }

    @Override
    JsonStream.Level open(Token start, Conversion conversion) {
        return Untyped.AS_SENT.open(start, conversion);
    }

    @Override
    boolean takes(Token token, JsonTokens tokens) {
        return token != Token.NULL
                && (token != Token.STRING || this.custom || this.text)
                && Untyped.AS_SENT.takes(token, tokens);
    }

    @Override
    @Nullable
    Object convert(Object input, Conversion conversion) {
        Object json = FieldValues.json(input);
        Object tree = json != null ? fromJson(json, conversion) : fromText(FieldValues.of(input), conversion);
        return tree != null
                ? conversion.foreign(this.type, tree)
                : conversion.reject(Conversion.TYPE, Text.INVALID.with());
    }

    /** Only a text that one of the mapper's own deserializers refuses gets a second reading. */
    private @Nullable Object fromJson(Object json, Conversion conversion) {
        if (this.custom || this.text || !(json instanceof String sent)) {
            return Untyped.AS_SENT.convert(json, conversion);
        }
        String stripped = Scalars.strip(sent);
        if ((this.format == null && !sent.isEmpty() && stripped.length() == sent.length())
                || this.type.ask(sent) != null) {
            return sent;
        }
        if (stripped.isEmpty()) {
            return JsonNull.INSTANCE;
        }
        return this.format != null ? this.format.parse(stripped) : stripped;
    }

    private @Nullable Object fromText(FieldValues values, Conversion conversion) {
        List<FieldValue> fields = values.winners();
        Object sent = fields.size() == 1 && holdsJson(fields.get(0)) ? conversion.asJson(fields.get(0)) : values;
        Object tree = sent != null ? Untyped.AS_SENT.convert(sent, conversion) : null;
        if (!this.container
                && tree instanceof ArrayList<?> repeated
                && fields.size() > 1
                && fields.get(0).isLeaf()) {
            if (repeated.stream().distinct().count() != 1) {
                return conversion.reject(Conversion.DUPLICATE, Text.DUPLICATE.with());
            }
            tree = repeated.get(0);
        }
        if (!(tree instanceof String spelled)) {
            return tree;
        }
        Format rule = this.container ? null : conversion.format(this.type, this.format);
        if (this.text) {
            return rule != null ? rule.parse(spelled) : spelled;
        }
        String stripped = Scalars.strip(spelled);
        return stripped.isEmpty() ? JsonNull.INSTANCE : typed(stripped, rule);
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
    private @Nullable Object typed(String sent, @Nullable Format rule) {
        Object token = token(sent);
        if (rule != null) {
            Object value = rule.parse(sent);
            // A format that has seen a number's fraction, and refused it, has the last word on it.
            if (value != null || !this.custom || token == null || token instanceof Boolean || this.numeric) {
                return value;
            }
        }
        if (token == null) {
            return this.dates != null ? this.dates.parse(sent) : sent;
        }
        return this.numeric || (this.custom && !reads(sent)) ? token : sent;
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
        Object value = this.type.ask(sent);
        return value != null && value != JsonNull.INSTANCE;
    }

    @Override
    @Nullable
    Object unticked() {
        if (ClassUtils.resolvePrimitiveIfNecessary(this.type.rawClass()) == Boolean.class) {
            return this.custom ? new ConvertedValue(false) : false;
        }
        return this.container ? new ArrayList<>() : null;
    }

    @Override
    boolean isText() {
        return this.text;
    }

    @Override
    boolean splitsAtComma(String text, Conversion conversion) {
        return this.dates != null
                && text.indexOf(',') >= 0
                && typed(Scalars.strip(text), conversion.format(this.type, this.format)) == null;
    }

    @Override
    public boolean isSingle() {
        return !this.container && this.properties.isEmpty();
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

    @Override
    public boolean isUntyped() {
        return true;
    }
}
