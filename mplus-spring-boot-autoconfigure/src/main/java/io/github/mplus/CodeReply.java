package io.github.mplus;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an error, or a success code, tells the client. Everything in it is safe to send.
 *
 * @param status the HTTP status
 * @param code the code's number. For a {@link StringCode}, and for an error without a code, it is the status
 * @param message the text in the request's language, with its placeholders filled
 * @param data what was passed with the code, if anything
 * @param errors the field errors; often none
 */
public record CodeReply(
        int status, int code, String message, @Nullable Object data, List<Violation> errors) {

    /** Creates a reply with its own copy of the errors. */
    public CodeReply {
        errors = List.copyOf(errors);
    }
}
