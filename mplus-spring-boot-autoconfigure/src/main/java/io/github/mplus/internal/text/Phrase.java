package io.github.mplus.internal.text;

import java.util.Locale;

/** A text whose language is not yet chosen. */
@FunctionalInterface
public interface Phrase {

    String in(Locale locale);
}
