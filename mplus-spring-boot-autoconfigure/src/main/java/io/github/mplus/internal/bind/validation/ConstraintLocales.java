package io.github.mplus.internal.bind.validation;

import io.github.mplus.internal.text.Languages;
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
        Locale neighbour = Languages.neighbour(wanted);
        if (neighbour != null && !hasBundle(language + "_" + wanted.getCountry()) && !hasBundle("zh_Hant")) {
            return neighbour;
        }
        String server = Locale.getDefault().getLanguage();
        if (server.equals("en") || server.equals(language)) {
            return wanted;
        }
        return hasBundle(language) ? wanted : Locale.ENGLISH;
    }

    private static boolean hasBundle(String suffix) {
        return Stream.of("org/hibernate/validator/ValidationMessages_", "ValidationMessages_")
                .anyMatch(bundle -> new ClassPathResource(bundle + suffix + ".properties").exists());
    }
}
