package io.github.mplus.internal.bind.json;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A document could not be read. Nothing but the reason and the place may reach the client. */
public final class JsonFailure extends RuntimeException {

    private final Reason reason;

    private final int line;

    private final int column;

    private final List<Object> path;

    private JsonFailure(Reason reason, int line, int column, List<Object> path, @Nullable Throwable cause) {
        super(reason.name(), cause, false, false);
        this.reason = reason;
        this.line = line;
        this.column = column;
        this.path = path;
    }

    /** The document is not JSON. */
    public static JsonFailure syntax(int line, int column, @Nullable Throwable cause) {
        return new JsonFailure(Reason.SYNTAX, line, column, List.of(), cause);
    }

    /** The document passes a limit. */
    public static JsonFailure limit(Reason reason, @Nullable Throwable cause) {
        return new JsonFailure(reason, 0, 0, List.of(), cause);
    }

    /** The value at a path of names and indexes does not fit its type. */
    public static JsonFailure mapping(List<Object> path, @Nullable Throwable cause) {
        return new JsonFailure(Reason.MAPPING, 0, 0, path, cause);
    }

    public Reason reason() {
        return this.reason;
    }

    public int line() {
        return this.line;
    }

    public int column() {
        return this.column;
    }

    public List<Object> path() {
        return this.path;
    }

    /** Why reading failed. */
    public enum Reason {
        SYNTAX,
        TOO_DEEP,
        TOO_MANY_TOKENS,
        PARSER_LIMIT,
        MAPPING
    }
}
