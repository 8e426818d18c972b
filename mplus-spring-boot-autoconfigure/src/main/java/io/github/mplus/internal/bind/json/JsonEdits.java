package io.github.mplus.internal.bind.json;

/** Stands between a document's tokens and the mapper, and changes only those that need it. */
public interface JsonEdits {

    /** Moves the document on, and tells the output what the mapper gets next. */
    void next(Output output);

    /** Takes exactly one call for each of {@link #next}. */
    interface Output {

        /** The document's current token, as it was sent. */
        void pass();

        /** A member's name. The document may already be at its value. */
        void name(String name);

        /** A tree in place of a value. */
        void replace(Object tree);

        /** The members and the end of the object that has just been started. */
        void finish(JsonObject members);
    }
}
