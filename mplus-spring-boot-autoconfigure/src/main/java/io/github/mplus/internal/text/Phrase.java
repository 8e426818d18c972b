package io.github.mplus.internal.text;

/** A text whose language is not yet chosen. */
@FunctionalInterface
public interface Phrase {

    /** Returns the text in the language of a request. */
    String in(FailureFactory request);
}
