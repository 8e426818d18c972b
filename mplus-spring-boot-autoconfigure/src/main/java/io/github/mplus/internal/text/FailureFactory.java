package io.github.mplus.internal.text;

import io.github.mplus.BindFailure;
import io.github.mplus.Violation;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Makes the {@link BindFailure}s of one request, in its language. The locale is looked up only when something has failed. */
@FunctionalInterface
public interface FailureFactory {

    Locale locale();

    /** Returns the application's own text for a key of its {@code MessageSource}, if it has one. */
    default @Nullable String applicationText(String key) {
        return null;
    }

    /** Returns a failure of the request as a whole. */
    default BindFailure refuse(BindFailure.Kind kind, int status, Phrase reason, @Nullable Throwable cause) {
        return new BindFailure(kind, status, reason.in(this), List.of(), cause);
    }

    /** Returns the 400 for bytes that are not what they claim to be. */
    default BindFailure malformed(Phrase reason, @Nullable Throwable cause) {
        return refuse(BindFailure.Kind.MALFORMED, 400, reason, cause);
    }

    /** Returns the 400 for passing a limit on a count. */
    default BindFailure overLimit(Text reason, long limit) {
        return refuse(BindFailure.Kind.TOO_LARGE, 400, reason.with(limit), null);
    }

    /** Returns the 413 for passing the limit on the body's size. */
    default BindFailure tooLarge(long limit) {
        return refuse(BindFailure.Kind.TOO_LARGE, 413, Text.BODY_TOO_LARGE.with(limit), null);
    }

    /** Returns the 415 for a media type or charset. */
    default BindFailure unsupported(Text reason) {
        return refuse(BindFailure.Kind.MEDIA_TYPE, 415, reason.with(), null);
    }

    /** Returns the 400 that lists field errors. */
    default BindFailure invalid(BindFailure.Kind kind, List<Violation> errors, @Nullable Throwable cause) {
        Text summary = kind == BindFailure.Kind.CONVERSION ? Text.CONVERSION : Text.VALIDATION;
        return new BindFailure(kind, 400, summary.with().in(this), errors, cause);
    }
}
