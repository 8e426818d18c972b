package io.github.mplus.internal.text;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fills <code>{name}</code> in one pass: nothing is quoted or formatted, and a value is never expanded again. */
public final class Placeholders {

    private Placeholders() {}

    /** A placeholder without a value stays as it is. */
    public static String fill(String text, Function<String, @Nullable String> values) {
        int close = text.indexOf('}');
        if (close < 0) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length() + 16);
        int from = 0;
        for (; close >= 0; close = text.indexOf('}', close + 1)) {
            int open = text.lastIndexOf('{', close);
            String value = open >= from ? values.apply(text.substring(open + 1, close)) : null;
            if (value != null) {
                out.append(text, from, open).append(value);
                from = close + 1;
            }
        }
        return out.append(text, from, text.length()).toString();
    }
}
