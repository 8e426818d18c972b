package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.JsonTokens;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.text.Phrase;
import io.github.mplus.internal.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How the values for one place in a model are read. Immutable once {@link Shapes} has handed it out. */
public abstract class Shape {

    Shape() {}

    /**
     * Converts what was sent.
     *
     * @param input a JSON tree, a {@link FieldValue} or {@link FieldValues}
     * @return a tree for the mapper, which is the input itself if that needs no change; {@code null} for nothing, as
     *     after a fault has been reported to the conversion
     */
    abstract @Nullable Object convert(Object input, Conversion conversion);

    /** Returns the reader for the object or array that starts with a token, if that can be converted as it streams. */
    JsonStream.@Nullable Level open(Token start, Conversion conversion) {
        return null;
    }

    /** Returns whether the current token is a whole value that is sure to need no change. */
    boolean takes(Token token, JsonTokens tokens) {
        return false;
    }

    /** Returns the type that the mapper reads here, unless this is a file or has no type. */
    @Nullable
    JsonType type() {
        return null;
    }

    /** Finds the shapes within this one, which may lead back to it. */
    void resolve(Shapes shapes) {}

    /** Returns the value that Spring's {@code _name} marker stands for when nothing else is sent, if any. */
    @Nullable
    Object unticked() {
        return null;
    }

    /** Returns whether a value is one piece of text to the client, whatever it becomes. */
    boolean isText() {
        return false;
    }

    /** Returns whether the commas in a text separate such values of a list. */
    boolean splitsAtComma(String text, Conversion conversion) {
        return false;
    }

    /** Returns whether a key of the path or query can make any difference to a value. */
    public boolean concerns(String key, boolean rejectsUnknown) {
        return true;
    }

    /** Returns whether a key of the query or a form may name one of a value's fields. */
    public boolean hasField(String key) {
        return concerns(key, false);
    }

    /** Returns the name that a path variable stands for. The application names it, so it may be a field's in Java. */
    public String nameOfVariable(String variable) {
        return variable;
    }

    /** Returns whether a value has no fields or elements of its own. */
    public boolean isSingle() {
        return false;
    }

    /** Says what fits in place of a value, if that is known. The text never repeats it. */
    public Phrase expected(@Nullable Object sent) {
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

    /** Returns whether a value may become a map or a tree, which costs much more memory than an object with fields. */
    public boolean isUntyped() {
        return false;
    }

    /** Returns this shape and those at any depth within it. */
    public final Set<Shape> withAllInside() {
        Set<Shape> found = new LinkedHashSet<>();
        collect(this, found);
        return found;
    }

    private static void collect(@Nullable Shape shape, Set<Shape> found) {
        if (shape != null && found.add(shape)) {
            collect(shape.element(), found);
            shape.properties().forEach(property -> collect(property.shape(), found));
        }
    }
}
