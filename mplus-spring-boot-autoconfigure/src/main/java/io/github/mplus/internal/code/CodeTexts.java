package io.github.mplus.internal.code;

import io.github.mplus.Query;
import io.github.mplus.internal.json.JsonWriter;
import io.github.mplus.internal.text.ApplicationTexts;
import io.github.mplus.internal.text.Languages;
import io.github.mplus.internal.text.Placeholders;
import io.github.mplus.internal.text.StatusTexts;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.util.ObjectUtils;

/** Chooses and fills the text of a code for a locale. */
public final class CodeTexts {

    private static final String PREFIX = "mplus.messages.";

    private final ApplicationTexts source;

    private final JsonWriter json;

    public CodeTexts(MessageSource source, JsonWriter json) {
        this.source = new ApplicationTexts(source);
        this.json = json;
    }

    public ApplicationTexts source() {
        return this.source;
    }

    /** Returns a code's text, with its placeholders as they are. */
    public String of(Definition code, Locale locale) {
        String text = override(code.id(), locale);
        if (text == null) {
            Locale closest = Languages.closest(locale, code.translations().keySet());
            text = closest != null ? code.translations().get(closest) : code.text();
        }
        return text != null ? text : StatusTexts.of(code.status(), locale);
    }

    /** Returns a code's text, filled from arguments and from the data's JSON properties. */
    public String of(Definition code, Locale locale, @Nullable Object data, List<@Nullable Object> args) {
        String text = of(code, locale);
        if ((data == null && args.isEmpty()) || text.indexOf('{') < 0) {
            return text;
        }
        int[] next = {0};
        return Placeholders.fill(text, name -> {
            int position = name.isEmpty() ? next[0]++ : position(name);
            if (position >= 0 && position < args.size()) {
                return text(args.get(position));
            }
            return data != null ? value(data, name) : null;
        });
    }

    /** Returns the text for a bare status. */
    public String ofStatus(int status, Locale locale) {
        String override = override(String.valueOf(status), locale);
        return override != null ? override : StatusTexts.of(status, locale);
    }

    /**
     * Returns a code's texts in each language that has one of its own. A {@code MessageSource} cannot list its
     * languages, so it is asked for all that Java knows.
     */
    public Map<Locale, String> translations(Definition code) {
        Map<Locale, String> all = new LinkedHashMap<>();
        code.translations().keySet().forEach(locale -> all.put(locale, of(code, locale)));
        for (Locale locale : Locale.getAvailableLocales()) {
            String text =
                    locale.getScript().isEmpty() && locale.getVariant().isEmpty() ? override(code.id(), locale) : null;
            Locale parent = locale.getCountry().isEmpty() ? Locale.ROOT : Locale.forLanguageTag(locale.getLanguage());
            if (text != null && !text.equals(override(code.id(), parent))) {
                all.put(locale, text);
            }
        }
        return all;
    }

    private @Nullable String override(String id, Locale locale) {
        return this.source.find(PREFIX + id, locale);
    }

    private static int position(String name) {
        return name.length() <= 3 && name.chars().allMatch(it -> it >= '0' && it <= '9') ? Integer.parseInt(name) : -1;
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

    /** A single value reads as the mapper writes it, wherever it is held, and a decimal is plain. */
    private String text(@Nullable Object given) {
        Object value = ObjectUtils.unwrapOptional(given);
        if (value instanceof Collection<?> || ObjectUtils.isArray(value)) {
            Collection<?> elements =
                    value instanceof Collection<?> all ? all : Arrays.asList(ObjectUtils.toObjectArray(value));
            return elements.stream().map(this::text).toList().toString();
        }
        try {
            return String.join(", ", Query.create().set("value", asSeen(value)).values("value"));
        } catch (IllegalArgumentException withoutText) {
            return String.valueOf(value);
        }
    }

    /** A value that the mapper writes as no single one keeps the text that a query has for it. So does a {@code Date}. */
    private @Nullable Object asSeen(@Nullable Object value) {
        boolean usedUp = value instanceof Supplier || value instanceof AutoCloseable;
        if (value == null || value instanceof String || value instanceof Date || value instanceof Calendar || usedUp) {
            return value;
        }
        Object seen;
        try {
            seen = this.json.asSeen(value);
        } catch (IllegalStateException notForTheMapper) {
            return value;
        }
        // Gson reads every number back as a double, which may have fewer digits.
        boolean rounded = value instanceof Number && (seen instanceof Double || seen instanceof Long);
        return seen == null || rounded || seen instanceof Map || seen instanceof List ? value : seen;
    }
}
