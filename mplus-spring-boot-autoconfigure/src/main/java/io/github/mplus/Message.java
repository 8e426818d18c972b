package io.github.mplus;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** An immutable code with its HTTP status, its text, the text's translations and an optional callback. */
public final class Message implements Code {

    private final String id;

    private final int code;

    private final int status;

    private final boolean statusStated;

    private final String text;

    private final Map<Locale, String> translations;

    private final @Nullable MessageCallback callback;

    private Message(
            String id,
            int status,
            boolean statusStated,
            String text,
            Map<Locale, String> translations,
            @Nullable MessageCallback callback) {
        Assert.isTrue(
                status >= 200 && status <= 599,
                () -> "The status of code " + id + " must be from 200 to 599, not " + status);
        Assert.hasText(text, () -> "Code " + id + " needs a text");
        this.id = id;
        this.code = Ids.numberOr(id, status);
        this.status = status;
        this.statusStated = statusStated;
        this.text = text;
        this.translations = translations;
        this.callback = callback;
    }

    /**
     * Creates a message whose status is the code's first three digits.
     *
     * @throws IllegalArgumentException if the text is blank, or those digits are not from 200 to 599, or are a status
     *     under which no client would read the text: 204, 205 or a 3xx
     */
    public static Message of(int code, String text) {
        int status = code;
        while (status > 999) {
            status /= 10;
        }
        Assert.isTrue(status != 204 && status != 205 && status / 100 != 3, () -> "Code " + code + " needs a status");
        return new Message(String.valueOf(code), status, false, text, Map.of(), null);
    }

    /**
     * Creates a message. A {@code {name}} in the text is filled from the reply's data.
     *
     * @throws IllegalArgumentException if the status is not from 200 to 599, or the text is blank
     */
    public static Message of(int code, int status, String text) {
        return of(String.valueOf(code), status, text);
    }

    /**
     * Creates a message with an {@linkplain StringCode#id() id}.
     *
     * @throws IllegalArgumentException if the id is not valid, the status is not from 200 to 599, or the text is blank
     * @since 1.2.0
     */
    public static Message of(String id, int status, String text) {
        return new Message(Ids.check(id), status, true, text, Map.of(), null);
    }

    /**
     * Returns a copy with a translation.
     *
     * @throws IllegalArgumentException if the text is blank
     */
    public Message withTranslation(Locale locale, String text) {
        Assert.hasText(text, () -> "The translation of code " + this.id + " into " + locale + " needs a text");
        Map<Locale, String> all = new LinkedHashMap<>(this.translations);
        all.put(locale, text);
        return new Message(
                this.id, this.status, this.statusStated, this.text, Collections.unmodifiableMap(all), this.callback);
    }

    /** Returns a copy that is answered by {@code callback}. */
    public Message withCallback(MessageCallback callback) {
        return new Message(this.id, this.status, this.statusStated, this.text, this.translations, callback);
    }

    /**
     * Returns the id, by which this message counts wherever a {@link Code} goes. That of a number is its digits.
     *
     * @since 1.2.0
     */
    public String id() {
        return this.id;
    }

    /** Returns the code's number or, for a string code, its status. */
    @Override
    public int code() {
        return this.code;
    }

    /** Returns the HTTP status. */
    @Override
    public int status() {
        return this.status;
    }

    /**
     * Returns whether the status was given. One that was read off the code's digits yields to that of a {@link Code}
     * with this number, and to {@code mplus.errors.default-status}.
     *
     * @since 1.1.0
     */
    public boolean isStatusStated() {
        return this.statusStated;
    }

    /** Returns the text for requests whose language has no translation. */
    @Override
    public String text() {
        return this.text;
    }

    /** Returns the translations. */
    public Map<Locale, String> translations() {
        return this.translations;
    }

    /** Returns the callback, if any. */
    public @Nullable MessageCallback callback() {
        return this.callback;
    }

    @Override
    public String toString() {
        return this.id + " (" + this.status + ") " + this.text;
    }
}
