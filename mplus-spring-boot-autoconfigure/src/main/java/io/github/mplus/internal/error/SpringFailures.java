package io.github.mplus.internal.error;

import io.github.mplus.BindFailure;
import io.github.mplus.Violation;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.shape.Conversion;
import io.github.mplus.internal.bind.validation.ViolationPaths;
import io.github.mplus.internal.body.BodyType;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.body.Uploads;
import io.github.mplus.internal.compat.ForeignExceptions;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.multipart.MultipartException;

/** Rewords the failures of Spring's own binding as {@link BindFailure}s, without their class names and values. */
public final class SpringFailures {

    private final Binder binder;

    private final Limits limits;

    private final MessageSource texts;

    public SpringFailures(Binder binder, Limits limits, MessageSource texts) {
        this.texts = texts;
        this.binder = binder;

        this.limits = limits;
    }

    /** Returns {@code null} for an exception of another kind. */
    @Nullable
    BindFailure translate(Throwable ex, @Nullable String contentType, FailureFactory failures) {
        if (ex instanceof HttpMessageNotReadableException unreadable) {
            return this.binder.unreadable(unreadable, null, contentType, failures);
        }
        if (ex instanceof MultipartException multipart) {
            return Uploads.failure(multipart, failures);
        }
        int status = ForeignExceptions.containerStatus(ex);
        if (status >= 400 && status <= 499) {
            boolean upload = BodyType.of(contentType) == BodyType.MULTIPART;
            Text tooLarge = upload ? Text.UPLOAD_TOO_LARGE : Text.FORM_TOO_LARGE;
            Text malformed = upload ? Text.MULTIPART_MALFORMED : Text.PARAMETERS_MALFORMED;
            return status == 413 || ForeignExceptions.isJettyLimit(ex)
                    ? failures.refuse(BindFailure.Kind.TOO_LARGE, 413, tooLarge.with(), ex)
                    : failures.refuse(BindFailure.Kind.MALFORMED, status, malformed.with(), ex);
        }
        List<Violation> errors = new SpringViolations(this.binder, this.texts, failures).of(ex);
        if (errors.isEmpty()) {
            return null;
        }
        boolean unread = errors.stream()
                .anyMatch(error ->
                        error.rule().equals(Conversion.TYPE) || error.rule().equals(Conversion.REQUIRED));
        return failures.invalid(
                unread ? BindFailure.Kind.CONVERSION : BindFailure.Kind.CONSTRAINT,
                errors.stream()
                        .sorted(ViolationPaths.ORDER)
                        .limit(this.limits.maxErrors())
                        .toList(),
                ex);
    }
}
