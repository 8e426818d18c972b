package io.github.mplus.internal.code;

import io.github.mplus.Code;
import io.github.mplus.Message;
import io.github.mplus.MessageCallback;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * What one source says of a code, such as {@code application.yml} or an enum. It may leave parts to another.
 *
 * @param status 0 if it is not stated
 */
public record Definition(
        String id,
        int status,
        @Nullable String text,
        Map<Locale, String> translations,
        @Nullable MessageCallback callback) {

    /** Returns a code of which nothing is known but its id. */
    public static Definition of(String id) {
        return new Definition(id, 0, null, Map.of(), null);
    }

    public static Definition of(Code code) {
        if (code instanceof Message message) {
            return new Definition(
                    message.id(),
                    message.isStatusStated() ? message.status() : 0,
                    message.text(),
                    message.translations(),
                    message.callback());
        }
        String text = code.text();
        return new Definition(CodeIds.of(code), code.status(), StringUtils.hasText(text) ? text : null, Map.of(), null);
    }

    /** Returns this definition, with what it leaves open taken from another. */
    Definition over(@Nullable Definition other) {
        if (other == null) {
            return this;
        }
        Map<Locale, String> all = this.translations;
        // The translations of a text that has been replaced would bring the old wording back.
        if (this.text == null && !other.translations.isEmpty()) {
            all = new LinkedHashMap<>(other.translations);
            all.putAll(this.translations);
        }
        return new Definition(
                this.id,
                this.status != 0 ? this.status : other.status,
                this.text != null ? this.text : other.text,
                all,
                this.callback != null ? this.callback : other.callback);
    }

    /** Returns this definition under another spelling of its id. */
    Definition as(String spelling) {
        return new Definition(spelling, this.status, this.text, this.translations, this.callback);
    }

    public boolean hasValidStatus() {
        return this.status >= 200 && this.status <= 599;
    }

    /** Returns {@code null} if the text or the status is missing. */
    public @Nullable Message toMessage() {
        if (this.text == null || !hasValidStatus()) {
            return null;
        }
        Message message = Message.of(this.id, this.status, this.text);
        for (Map.Entry<Locale, String> translation : this.translations.entrySet()) {
            message = message.withTranslation(translation.getKey(), translation.getValue());
        }
        return this.callback != null ? message.withCallback(this.callback) : message;
    }
}
