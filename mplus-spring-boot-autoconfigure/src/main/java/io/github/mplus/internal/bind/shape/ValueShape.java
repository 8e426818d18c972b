package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.bind.scalar.Format;
import io.github.mplus.internal.bind.scalar.Scalars;
import io.github.mplus.internal.text.Phrase;
import io.github.mplus.internal.text.Text;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** A class that is sent as one value: that of its creator, or the text of one of the application's formats. */
final class ValueShape extends Shape {

    private final JsonType type;

    private final List<Property> properties = new ArrayList<>();

    /** The shape of the creator's value, if there is a creator. */
    private @Nullable Shape content;

    private @Nullable Format format;

    /** A creator of anything but a plain token would be given a finished value for its own. */
    private boolean takesFormats;

    ValueShape(JsonType type) {
        this.type = type;
    }

    @Override
    JsonType type() {
        return this.type;
    }

    /** Its fields have no names of their own, so a constraint on one is reported for the value. */
    @Override
    void resolve(Shapes shapes) {
        resolveContent(shapes);
        if (content().classes().isEmpty() || content() instanceof ValueShape) {
            ReflectionUtils.doWithFields(
                    this.type.rawClass(),
                    field -> this.properties.add(
                            new Property(this.type.rawClass(), "", field.getName(), this.content, null)),
                    field -> !Modifier.isStatic(field.getModifiers())
                            && field.getDeclaringClass().getClassLoader() != null);
        }
    }

    void resolveContent(Shapes shapes) {
        JsonType single = this.type.shorthand();
        this.content = single != null ? shapes.of(single) : null;
        this.takesFormats = single == null
                || ClassUtils.isPrimitiveOrWrapper(single.rawClass())
                || single.rawClass() == String.class;
        this.format = this.takesFormats ? shapes.format(this.type) : null;
    }

    @Override
    @Nullable
    Object convert(Object input, Conversion conversion) {
        Object json = FieldValues.json(input);
        if (json != null && this.type.hasCreatorFor(json)) {
            return conversion.foreign(this.type, Untyped.AS_SENT.convert(json, conversion));
        }
        FieldValues values = FieldValues.of(input);
        if (values.isBlank() && (json == null || this.content == null)) {
            return JsonNull.INSTANCE;
        }
        String text = this.takesFormats ? values.onlyText() : null;
        Format rule = json == null && text != null ? conversion.format(this.type, this.format) : this.format;
        if (text != null && rule != null && !values.isBlank()) {
            Object value = rule.parse(Scalars.strip(text));
            return value != null ? value : conversion.reject(Conversion.TYPE, Text.INVALID.with());
        }
        return this.content != null
                ? this.content.convert(input, conversion)
                : conversion.rejectUnlessTaken(this.type, input, Text.EXPECTED_OBJECT);
    }

    @Override
    JsonStream.@Nullable Level open(Token start, Conversion conversion) {
        return content().open(start, conversion);
    }

    @Override
    @Nullable
    Object unticked() {
        return content().unticked();
    }

    @Override
    boolean isText() {
        return this.format == null && content().isText();
    }

    @Override
    boolean splitsAtComma(String text, Conversion conversion) {
        return this.format == null && content().splitsAtComma(text, conversion);
    }

    @Override
    public boolean isSingle() {
        return content().isSingle();
    }

    @Override
    public Phrase expected(@Nullable Object sent) {
        return content().expected(sent);
    }

    @Override
    public boolean isList() {
        return content().isList();
    }

    @Override
    public @Nullable Shape element() {
        return content().element();
    }

    @Override
    public List<Property> properties() {
        return this.properties.isEmpty() ? content().properties() : this.properties;
    }

    @Override
    public List<Class<?>> classes() {
        return List.of(this.type.rawClass());
    }

    /** Only an object's shorthand can be without one, and while a type that holds itself is being resolved. */
    Shape content() {
        return this.content != null ? this.content : Untyped.IGNORED;
    }
}
