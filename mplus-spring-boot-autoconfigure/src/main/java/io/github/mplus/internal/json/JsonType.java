package io.github.mplus.internal.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.lang.annotation.Annotation;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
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

    /** Returns the property that names a polymorphic value's type. */
    String typeProperty();

    /** Returns a polymorphic type's declared subtypes by their ids. */
    Map<String, JsonType> subtypes();

    /** Returns the subtype that an id stands for; without an id, the default subtype. */
    @Nullable
    JsonType subtype(@Nullable String id);

    /** Returns an annotation of the property that this type belongs to. */
    <A extends Annotation> @Nullable A annotation(Class<A> type);

    /** Returns the format, from annotations and the mapper's settings. */
    JsonFormat.Value format();

    /** Returns the mapper's time zone. */
    ZoneId zone();

    /** Returns the pattern that the mapper has been given for {@code java.util.Date} and its kin. */
    @Nullable
    String datePattern();

    /**
     * Makes an instance. The tree may also hold finished values, such as dates and files, which are set as they are.
     *
     * @throws JsonFailure if the tree does not fit
     */
    @Nullable
    Object read(Object tree);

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
