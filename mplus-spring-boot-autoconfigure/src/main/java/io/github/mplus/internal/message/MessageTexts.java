package io.github.mplus.internal.message;

import io.github.mplus.Message;
import io.github.mplus.internal.json.JsonWriter;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;

/** Chooses and fills the text of a code for a locale. */
public final class MessageTexts {

    private static final String PREFIX = "mplus.messages.";

    private final MessageSource source;

    private final JsonWriter json;

    public MessageTexts(MessageSource source, JsonWriter json) {
        this.source = source;
        this.json = json;
    }

    /** Returns a registered code's text, filled from the data's JSON properties. */
    public String of(Message message, Locale locale, @Nullable Object data) {
        String override = override(message.code(), locale);
        String text = override != null ? override : translation(message, locale);
        if (data == null || text.indexOf('{') < 0) {
            return text;
        }
        return Placeholders.fill(text, name -> value(data, name));
    }

    /** Returns the text for a bare status. */
    public String ofStatus(int status, Locale locale) {
        String override = override(status, locale);
        return override != null ? override : StatusTexts.of(status, locale);
    }

    private @Nullable String override(int code, Locale locale) {
        String key = PREFIX + code;
        String text = lookUp(key, locale);
        Locale server = Locale.getDefault();
        // Resource bundles answer a language that they lack in the server's.
        if (text != null && !server.getLanguage().equals(locale.getLanguage()) && text.equals(lookUp(key, server))) {
            return lookUp(key, Locale.ROOT);
        }
        return text;
    }

    private @Nullable String lookUp(String key, Locale locale) {
        String text = this.source.getMessage(key, null, null, locale);
        return key.equals(text) ? null : text;
    }

    /** Prefers the closest translation; any in the same language still beats the default text. */
    private static String translation(Message message, Locale locale) {
        String best = message.text();
        int bestScore = Integer.MIN_VALUE;
        for (Map.Entry<Locale, String> candidate : message.translations().entrySet()) {
            Locale offered = candidate.getKey();
            int score = 2 * agreement(offered.getScript(), script(locale))
                    + agreement(offered.getCountry(), locale.getCountry());
            if (offered.getLanguage().equals(locale.getLanguage()) && score > bestScore) {
                best = candidate.getValue();
                bestScore = score;
            }
        }
        return best;
    }

    private static int agreement(String offered, String wanted) {
        return offered.isEmpty() ? 0 : (offered.equals(wanted) ? 1 : -1);
    }

    private static String script(Locale locale) {
        if (!locale.getScript().isEmpty() || !Text.isChinese(locale)) {
            return locale.getScript();
        }
        return Set.of("TW", "HK", "MO").contains(locale.getCountry()) ? "Hant" : "Hans";
    }

    private @Nullable String value(Object data, String name) {
        if (data instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                if (name.equals(String.valueOf(entry.getKey()))) {
                    return text(entry.getValue());
                }
            }
            return null;
        }
        return this.json.asSeen(data) instanceof Map<?, ?> members
                        && members.containsKey(name)
                        && !(members.get(name) instanceof Map)
                ? text(members.get(name))
                : null;
    }

    private static String text(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
    }
}
