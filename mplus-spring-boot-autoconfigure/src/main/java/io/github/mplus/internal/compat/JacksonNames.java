package io.github.mplus.internal.compat;

/** Classes of both Jacksons that are not public. */
public final class JacksonNames {

    private JacksonNames() {}

    /** Returns whether a deserializer reads an enum by its {@code @JsonCreator}. */
    public static boolean isEnumCreator(Object deserializer) {
        return deserializer.getClass().getSimpleName().equals("FactoryBasedEnumDeserializer");
    }
}
