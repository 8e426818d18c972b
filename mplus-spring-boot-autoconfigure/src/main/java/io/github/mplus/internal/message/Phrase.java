package io.github.mplus.internal.message;

import java.util.Locale;

/** A text whose language is not yet chosen. */
@FunctionalInterface
public interface Phrase {

    String in(Locale locale);
}
