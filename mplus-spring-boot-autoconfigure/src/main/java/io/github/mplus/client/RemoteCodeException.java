package io.github.mplus.client;

import io.github.mplus.Code;
import io.github.mplus.Violation;
import io.github.mplus.internal.code.CodeIds;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.util.StringUtils;

/**
 * Another service has answered a call with a code. Left uncaught, it is a 502, unless {@code
 * mplus.clients.<name>.relay} has the code. It is no {@code CodeException}: the other service's 401 is not this one's.
 *
 * @since 1.2.0
 */
public final class RemoteCodeException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String client;

    private final String id;

    private final int status;

    private final String text;

    private final List<Violation> errors;

    private final transient @Nullable Function<Type, @Nullable Object> data;

    /**
     * Creates the exception, as a test does for a client that it has mocked.
     *
     * @param data gives the reply's data as a type; {@code null} if it has none
     */
    public RemoteCodeException(
            String client,
            String id,
            int status,
            String text,
            List<Violation> errors,
            @Nullable Function<Type, @Nullable Object> data) {
        super("The client '" + client + "' got the code " + oneLine(id) + " with status " + status
                + (text.isEmpty() ? "" : ": " + oneLine(text)));
        this.client = client;
        this.id = id;
        this.status = status;
        this.text = text;
        this.errors = List.copyOf(errors);
        this.data = data;
    }

    /** Returns the client's name under {@code mplus.clients}. */
    public String client() {
        return this.client;
    }

    /** Returns the code, whether it was sent as a number or as a string. */
    public String id() {
        return this.id;
    }

    /** Returns whether it is this code, of a number or of a string. */
    public boolean is(Code code) {
        return this.id.equals(CodeIds.of(code));
    }

    /** Returns whether it is this number. */
    public boolean is(int code) {
        return this.id.equals(String.valueOf(code));
    }

    /** Returns the HTTP status as it was sent, which may be 200. */
    public int status() {
        return this.status;
    }

    /** Returns the other service's message, which is empty if it has sent none. */
    public String text() {
        return this.text;
    }

    /**
     * Returns the reply's data, if it has any. As an {@code Object} it is maps, lists and numbers with every digit.
     *
     * @throws IllegalStateException if the data does not fit the type
     */
    @SuppressWarnings("unchecked")
    public <T> @Nullable T dataAs(Class<T> type) {
        return this.data != null ? (T) this.data.apply(type) : null;
    }

    /** Returns the reply's data as a generic type, as {@link #dataAs(Class)} does. */
    @SuppressWarnings("unchecked")
    public <T> @Nullable T dataAs(ParameterizedTypeReference<T> type) {
        return this.data != null ? (T) this.data.apply(type.getType()) : null;
    }

    /** Returns the reply's field errors. */
    public List<Violation> errors() {
        return this.errors;
    }

    /** The message goes into logs, where the other service must not be able to start a line. */
    private static String oneLine(String text) {
        return StringUtils.truncate(text, 200).replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ");
    }
}
