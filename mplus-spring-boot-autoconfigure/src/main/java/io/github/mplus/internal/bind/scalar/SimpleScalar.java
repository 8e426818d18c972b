package io.github.mplus.internal.bind.scalar;

import io.github.mplus.internal.bind.json.ConvertedValue;
import io.github.mplus.internal.bind.json.JsonTokens;
import io.github.mplus.internal.text.Phrase;
import io.github.mplus.internal.text.Text;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text, characters, booleans and UUIDs. */
enum SimpleScalar implements Scalar {
    TEXT {
        @Override
        public Object convert(Object value) {
            return value.toString();
        }

        @Override
        public Phrase expected() {
            return Text.EXPECTED_TEXT.with();
        }

        @Override
        public boolean takes(JsonTokens.Token token, JsonTokens tokens) {
            return token == JsonTokens.Token.STRING;
        }

        @Override
        public boolean isText() {
            return true;
        }
    },

    CHARACTER {
        @Override
        public @Nullable Object convert(Object value) {
            return value.toString().length() == 1 ? value.toString() : null;
        }

        @Override
        public Phrase expected() {
            return Text.EXPECTED_CHARACTER.with();
        }
    },

    BOOLEAN {
        @Override
        public @Nullable Object convert(Object value) {
            if (value instanceof Boolean) {
                return value;
            }
            return switch (value.toString().toLowerCase(Locale.ROOT)) {
                case "true", "on", "yes", "1" -> true;
                case "false", "off", "no", "0" -> false;
                default -> null;
            };
        }

        @Override
        public Phrase expected() {
            return Text.EXPECTED_BOOLEAN.with();
        }

        /** A ticked checkbox is sent along with its hidden twin. */
        @Override
        public Object reconcile(Object first, Object second) {
            return true;
        }
    },

    UNIQUE_ID {
        @Override
        public @Nullable Object convert(Object value) {
            Matcher parts = UUID_FORM.matcher(value.toString());
            if (!parts.matches()) {
                return null;
            }
            return new ConvertedValue(
                    UUID.fromString(parts.end() == UUID_LENGTH ? parts.group() : parts.replaceFirst("$1-$2-$3-$4-$5")));
        }

        @Override
        public @Nullable Object fromKey(String key, @Nullable Format format) {
            return convert(key) instanceof ConvertedValue id ? id.value() : null;
        }

        @Override
        public Phrase expected() {
            return Text.EXPECTED_FORM.with("123e4567-e89b-12d3-a456-426614174000");
        }

        @Override
        public boolean splitsAtComma() {
            return true;
        }
    };

    private static final int UUID_LENGTH = 36;

    private static final Pattern UUID_FORM = Pattern.compile(
            "(\\p{XDigit}{8})-?(\\p{XDigit}{4})-?(\\p{XDigit}{4})-?(\\p{XDigit}{4})-?(\\p{XDigit}{12})");

    static @Nullable Scalar find(Class<?> type) {
        if (CharSequence.class.isAssignableFrom(type)) {
            return TEXT;
        }
        return Map.of(Character.class, CHARACTER, Boolean.class, BOOLEAN, UUID.class, UNIQUE_ID)
                .get(type);
    }
}
