package io.github.mplus.internal.code;

import io.github.mplus.internal.text.FailureFactory;
import org.jspecify.annotations.Nullable;

/** The code and the text of an envelope. */
public final class SuccessCode {

    private final String id;

    private final @Nullable String text;

    private final CodeBook book;

    private final CodeTexts texts;

    /** Creates the code. Without a text it has the registered one, or else {@code ok}. */
    public SuccessCode(String id, @Nullable String text, CodeBook book, CodeTexts texts) {
        this.id = id;
        this.text = text;
        this.book = book;
        this.texts = texts;
    }

    public String id() {
        return this.id;
    }

    public String text(FailureFactory failures) {
        if (this.text != null) {
            return this.text;
        }
        Definition registered = this.book.find(this.id);
        return registered != null ? this.texts.of(registered, failures.locale()) : "ok";
    }
}
