package io.github.mplus.internal.bind.validation;

import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;

/** Keeps the server's locale out of constraint messages. */
public final class ConstraintLocales {

    private ConstraintLocales() {}

    /** Returns the locale to ask a validator for: it answers a language that it lacks in the server's. */
    public static Locale forMessages(Locale wanted) {
        String language = wanted.getLanguage();
        if (language.isEmpty()) {
            return Locale.ENGLISH;
        }
        String server = Locale.getDefault().getLanguage();
        if (server.equals("en") || server.equals(language)) {
            return wanted;
        }
        boolean translated = Stream.of("org/hibernate/validator/ValidationMessages_", "ValidationMessages_")
                .anyMatch(bundle -> new ClassPathResource(bundle + language + ".properties").exists());
        return translated ? wanted : Locale.ENGLISH;
    }
}
