package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.message.Phrase;
import io.github.mplus.internal.message.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the values for one place in a model are read. Immutable once {@link Shapes} has handed it out. */
public abstract class Shape {

    Shape() {}

    /**
     * Converts what was sent.
     *
     * @param input a JSON tree, a {@link FieldValue} or {@link FieldValues}
     * @return a tree for the mapper, or {@code null} once the fault has been reported to the conversion
     */
    abstract @Nullable Object convert(Object input, Conversion conversion);

    /** Returns whether input is already what {@link #convert} would make of it, as most of a JSON body is. */
    boolean takesAsItIs(Object input) {
        return false;
    }

    /** Finds the shapes within this one, which may lead back to it. */
    void resolve(Shapes shapes) {}

    /** Returns whether a value is one piece of text to the client, whatever it becomes. */
    boolean isText() {
        return false;
    }

    /** Returns whether a comma separates such values in a list. */
    boolean splitsAtComma() {
        return false;
    }

    /** Returns the name that a path variable stands for. The application names it, so it may be a field's in Java. */
    public String nameOfVariable(String variable) {
        return variable;
    }

    /** Returns whether a value has no fields or elements of its own. */
    public boolean isSingle() {
        return false;
    }

    /** Says what fits. */
    public Phrase expected() {
        return Text.INVALID.with();
    }

    /** Returns whether a value is a list. */
    public boolean isList() {
        return false;
    }

    /** Returns the shape of a list's elements or a map's values. */
    public @Nullable Shape element() {
        return null;
    }

    /** Returns an object's properties; for a polymorphic type, those of all its subtypes. */
    public List<Property> properties() {
        return List.of();
    }

    final @Nullable Shape property(String name) {
        return properties().stream()
                .filter(property -> property.name().equals(name))
                .findFirst()
                .map(Property::shape)
                .orElse(null);
    }

    /** Returns the classes that a value is known to have. */
    public List<Class<?>> classes() {
        return List.of();
    }
}
