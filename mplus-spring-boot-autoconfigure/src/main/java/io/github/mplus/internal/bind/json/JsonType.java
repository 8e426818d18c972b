package io.github.mplus.internal.bind.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.lang.annotation.Annotation;
import java.text.SimpleDateFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * The mapper's view of a type at one place in a model, since annotations on a property change how it is read. Two
 * views of the same type and place are equal.
 */
public interface JsonType {

    Kind kind();

    Class<?> rawClass();

    /** Returns the elements' type for a list or map, and the wrapped type for a wrapper. */
    JsonType content();

    /** Returns whether the type holds one value of its {@link #content()} or none, whoever reads it. */
    boolean isReference();

    /** Returns a map's key type, unless the application reads its keys in a way of its own. */
    @Nullable
    JsonType key();

    /** Returns the properties, also those that cannot be set. */
    List<JsonMember> members();

    /** Returns whether an object takes properties of any name. */
    boolean isOpen();

    /** Returns whether an object declares that properties which it lacks are no fault. */
    boolean ignoresUnknown();

    /** Returns the type of a single value from which an object can also be made. */
    @Nullable
    JsonType shorthand();

    /** Returns whether the mapper has a way to make an instance from properties. */
    boolean isCreatable();

    /** Returns whether the mapper hands such a tree to a creator of the application's as it is. */
    boolean hasCreatorFor(Object tree);

    /** Returns whether a list is set to take one value for its only element. */
    boolean takesSingleValue();

    /** Returns whether the application has said what {@code null} means here. */
    boolean hasNullRule();

    /** Returns the name under which the mapper expects this type as a whole document, if it does. */
    @Nullable
    String rootName();

    /** Returns the property that names a polymorphic value's type. */
    String typeProperty();

    /** Returns a polymorphic type's declared subtypes by their ids. */
    Map<String, JsonType> subtypes();

    /** Returns the subtype that an id stands for; without an id, the default subtype. */
    @Nullable
    JsonType subtype(@Nullable String id);

    /** Returns the annotations of the property that this type belongs to. */
    Annotation[] annotations();

    /** Returns an annotation of the property that this type belongs to. */
    <A extends Annotation> @Nullable A annotation(Class<A> type);

    /** Returns the format from annotations and the mapper's settings, without the mapper's own locale and zone. */
    JsonFormat.Value format();

    /** Returns the mapper's time zone. */
    TimeZone zone();

    /** Returns the mapper's locale. */
    Locale locale();

    /** Returns a copy of the format that the mapper has been given for {@code java.util.Date} and its kin. */
    @Nullable
    SimpleDateFormat dateFormat();

    /**
     * Makes an instance from a tree.
     *
     * @throws JsonFailure if the tree does not fit
     */
    @Nullable
    Object read(Object tree, @Nullable Class<?> view);

    /**
     * Makes an instance from a document as it streams.
     *
     * @throws JsonFailure if the document does not fit
     */
    @Nullable
    Object read(JsonTokens tokens, JsonEdits edits, @Nullable Class<?> view);

    /** Returns what the mapper makes of a tree: {@link JsonNull} for nothing, and {@code null} if it refuses. */
    default @Nullable Object ask(Object tree) {
        try {
            return Objects.requireNonNullElse(read(tree, null), JsonNull.INSTANCE);
        } catch (JsonFailure ex) {
            return null;
        }
    }

    /** Returns whether the mapper takes a tree only because one of the application's problem handlers steps in. */
    boolean isExcused(Object tree);

    /** How the mapper reads a type. */
    enum Kind {

        /** From named properties. */
        OBJECT,

        /** As the subtype that one of its properties names. */
        POLYMORPHIC,

        LIST,

        MAP,

        /** As its content: {@code Optional}, or a class with a delegating creator. */
        WRAPPER,

        /** With one of the library's own readers. */
        STANDARD,

        /** In a way that only the mapper understands, such as with the application's deserializer. */
        CUSTOM
    }
}
