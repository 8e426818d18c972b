package io.github.mplus.internal.text;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;

/** The application's {@link MessageSource}, asked so that the server's own language never stands in for another. */
public final class ApplicationTexts {

    private final MessageSource source;

    public ApplicationTexts(MessageSource source) {
        this.source = source;
    }

    /** Returns a key's text with its placeholders as they are, if there is one. */
    public @Nullable String find(String key, Locale locale) {
        String text = lookUp(key, locale);
        Locale neighbour = Languages.neighbour(locale);
        if (neighbour != null && Objects.equals(text, lookUp(key, Locale.CHINESE))) {
            text = lookUp(key, neighbour);
        }
        Locale server = Locale.getDefault();
        // Resource bundles answer a language that they lack in the server's.
        if (text != null && !server.getLanguage().equals(locale.getLanguage()) && text.equals(lookUp(key, server))) {
            return lookUp(key, Locale.ROOT);
        }
        return text;
    }

    /** Returns the failures of a client that speaks some language. */
    public FailureFactory in(Locale locale) {
        return new FailureFactory() {
            @Override
            public Locale locale() {
                return locale;
            }

            @Override
            public @Nullable String applicationText(String key) {
                return find(key, locale);
            }
        };
    }

    private @Nullable String lookUp(String key, Locale locale) {
        String text = this.source.getMessage(key, null, null, locale);
        return key.equals(text) ? null : text;
    }
}
