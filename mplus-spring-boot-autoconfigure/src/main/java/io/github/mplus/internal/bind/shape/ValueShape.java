package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.scalar.Scalar;
import io.github.mplus.internal.json.JsonNull;
import io.github.mplus.internal.json.JsonType;
import io.github.mplus.internal.message.Phrase;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** A class that is made from one value, and that clients know as that value alone. */
final class ValueShape extends Shape {

    private final JsonType type;

    private final List<Property> properties = new ArrayList<>();

    private Shape content = this;

    ValueShape(JsonType type) {
        this.type = type;
    }

    /** Returns the shape of the one value from which the mapper, or a converter, can make an object. */
    static @Nullable Shape contentOf(JsonType type, Shapes shapes) {
        JsonType single = type.shorthand();
        Scalar converter = shapes.scalars().converter(type.rawClass());
        if (converter != null
                && (single == null
                        || ClassUtils.isPrimitiveOrWrapper(single.rawClass())
                        || single.rawClass() == String.class)) {
            return new ScalarShape(converter);
        }
        return single != null ? shapes.of(single) : null;
    }

    /** Its fields have no names of their own, so a constraint on one is reported for the value. */
    @Override
    void resolve(Shapes shapes) {
        this.content = Objects.requireNonNull(contentOf(this.type, shapes));
        if (this.content.classes().isEmpty() || this.content instanceof ValueShape) {
            ReflectionUtils.doWithFields(
                    this.type.rawClass(),
                    field -> this.properties.add(new Property(this.type.rawClass(), "", field.getName(), this.content)),
                    field -> !Modifier.isStatic(field.getModifiers())
                            && field.getDeclaringClass().getClassLoader() != null);
        }
    }

    @Override
    @Nullable
    Object convert(Object input, Conversion conversion) {
        Object value = this.content.convert(input, conversion);
        return value instanceof String text && text.isBlank() ? JsonNull.INSTANCE : value;
    }

    @Override
    boolean isText() {
        return this.content.isText();
    }

    @Override
    boolean splitsAtComma() {
        return this.content.splitsAtComma();
    }

    @Override
    public boolean isSingle() {
        return this.content.isSingle();
    }

    @Override
    public Phrase expected() {
        return this.content.expected();
    }

    @Override
    public boolean isList() {
        return this.content.isList();
    }

    @Override
    public @Nullable Shape element() {
        return this.content.element();
    }

    @Override
    public List<Property> properties() {
        return this.properties.isEmpty() ? this.content.properties() : this.properties;
    }

    @Override
    public List<Class<?>> classes() {
        return List.of(this.type.rawClass());
    }
}
