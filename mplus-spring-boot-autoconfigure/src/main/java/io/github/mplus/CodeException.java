package io.github.mplus;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers the request with a code, as {@link PlusPlus#callbackByCode(int, Object)} does, from any depth and on any
 * route. A number that is not registered gives a 500 and a log line, unless it comes {@linkplain #withText with a text}.
 * The cause is never sent to the client.
 */
public class CodeException extends RuntimeException {

    private final int code;

    private final transient @Nullable Object data;

    private final transient @Nullable Code source;

    /** What is left of the source after serialization, as in a remote call. */
    private final @Nullable Code copy;

    private @Nullable String text;

    private transient @Nullable List<@Nullable Object> args;

    private List<Violation> errors = List.of();

    /** Creates an exception for a code. */
    public CodeException(int code) {
        this(code, null, null);
    }

    /** Creates an exception with data, which fills the text's placeholders and is sent as {@code data}. */
    public CodeException(int code, @Nullable Object data) {
        this(code, data instanceof Throwable ? null : data, data instanceof Throwable cause ? cause : null);
    }

    /** Creates an exception with a cause. */
    public CodeException(int code, @Nullable Throwable cause) {
        this(code, null, cause);
    }

    /** Creates an exception with data and a cause. */
    public CodeException(int code, @Nullable Object data, @Nullable Throwable cause) {
        this(code, null, data, cause);
    }

    /**
     * Creates an exception for a code that needs no registration.
     *
     * @since 1.1.0
     */
    public CodeException(Code code) {
        this(code, null, null);
    }

    /**
     * Creates an exception with data, which fills the text's placeholders and is sent as {@code data}.
     *
     * @since 1.1.0
     */
    public CodeException(Code code, @Nullable Object data) {
        this(code, data instanceof Throwable ? null : data, data instanceof Throwable cause ? cause : null);
    }

    /**
     * Creates an exception with a cause.
     *
     * @since 1.1.0
     */
    public CodeException(Code code, @Nullable Throwable cause) {
        this(code, null, cause);
    }

    /**
     * Creates an exception with data and a cause.
     *
     * @since 1.1.0
     */
    public CodeException(Code code, @Nullable Object data, @Nullable Throwable cause) {
        this(code.code(), code, data, cause);
    }

    private CodeException(int code, @Nullable Code source, @Nullable Object data, @Nullable Throwable cause) {
        super("Code " + (source != null ? Ids.of(source) : String.valueOf(code)), cause);
        this.code = code;
        this.data = data;
        this.source = source;
        this.copy = source != null ? copyOf(source) : null;
    }

    /**
     * Sets a text to send in place of the code's. It is neither translated nor filled; {@code null} leaves the code's.
     *
     * @return this exception
     * @since 1.1.0
     */
    public CodeException withText(@Nullable String text) {
        this.text = text;
        return this;
    }

    /**
     * Sets the values that fill <code>{}</code> in order and <code>{0}</code> by position. They are not sent as
     * {@code data}.
     *
     * @return this exception
     * @since 1.1.0
     */
    public CodeException withArgs(@Nullable Object @Nullable ... args) {
        // A lone null arrives as no array.
        this.args = Collections.unmodifiableList(Arrays.asList(args != null ? args.clone() : new Object[1]));
        return this;
    }

    /**
     * Sets the field errors to send under {@code errors}.
     *
     * @return this exception
     * @since 1.1.0
     */
    public CodeException withErrors(Violation... errors) {
        this.errors = List.of(errors);
        return this;
    }

    /** Returns the code's number or, for a {@link StringCode}, its status, or 500 while that is unknown. */
    public int code() {
        return this.code;
    }

    /**
     * Returns the code's id: a number's digits, or that of a {@link StringCode}.
     *
     * @since 1.2.0
     */
    public String codeId() {
        if (this.copy instanceof StringCode string) {
            return string.id();
        }
        return this.copy == null && this instanceof StringCode own ? own.id() : String.valueOf(code());
    }

    /** Returns the data, if any. */
    public @Nullable Object data() {
        return this.data;
    }

    /**
     * Returns what this exception has been given besides its number and data.
     *
     * @since 1.1.0
     */
    public final CodeDetails codeDetails() {
        return new CodeDetails(
                this.source != null ? this.source : this.copy,
                this.text,
                this.args != null ? this.args : List.of(),
                this.errors);
    }

    private static Code copyOf(Code code) {
        return code instanceof StringCode || (code instanceof Message message && !Ids.isNumber(message.id()))
                ? new SimpleStringCode(Ids.of(code), code.status(), code.text())
                : new Copy(code.code(), code.text(), code.status());
    }

    private record Copy(int code, String text, int status) implements Code, Serializable {}
}
