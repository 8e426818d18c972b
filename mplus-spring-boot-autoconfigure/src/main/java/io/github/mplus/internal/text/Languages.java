package io.github.mplus.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the closest of several languages. The script comes before the region, and is inferred where it is not given. */
public final class Languages {

    private static final Set<String> TRADITIONAL = Set.of("TW", "HK", "MO");

    private Languages() {}

    /** Returns the closest offer; any in the same language still beats none. */
    public static @Nullable Locale closest(Locale wanted, Collection<Locale> offers) {
        Locale best = null;
        int bestScore = Integer.MIN_VALUE;
        for (Locale offered : offers) {
            int score = 4 * agreement(script(offered), script(wanted))
                    + agreement(offered.getCountry(), wanted.getCountry());
            if (offered.getLanguage().equals(wanted.getLanguage()) && score > bestScore) {
                best = offered;
                bestScore = score;
            }
        }
        return best;
    }

    /** Returns the locale whose resource bundle comes before that of the bare language, which has another script. */
    public static @Nullable Locale neighbour(Locale wanted) {
        return script(wanted).equals("Hant") && !wanted.getCountry().equals("TW") ? Locale.TAIWAN : null;
    }

    private static int agreement(String offered, String wanted) {
        return offered.isEmpty() ? 0 : (offered.equals(wanted) ? 1 : -1);
    }

    private static String script(Locale locale) {
        if (!locale.getScript().isEmpty()) {
            return locale.getScript();
        }
        return switch (locale.getLanguage()) {
            case "zh" -> TRADITIONAL.contains(locale.getCountry()) ? "Hant" : "Hans";
            case "sr" -> locale.getCountry().equals("ME") ? "Latn" : "Cyrl";
            case "az", "bs", "uz" -> "Latn";
            default -> "";
        };
    }
}
