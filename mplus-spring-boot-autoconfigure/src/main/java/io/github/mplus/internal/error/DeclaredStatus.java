package io.github.mplus.internal.error;

import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.InternalPlusPlus;
import io.github.mplus.internal.text.FailureFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ResponseStatus;

/**
 * The status that an exception brings with it.
 *
 * @param text what its author meant the client to read, if anything
 */
record DeclaredStatus(
        int status,
        HttpHeaders headers,
        @Nullable String text,
        @Nullable Object data) {

    static @Nullable DeclaredStatus of(Throwable ex, MessageSource source, FailureFactory failures) {
        if (ex instanceof ErrorResponse response) {
            int status = response.getStatusCode().value();
            // Spring's own details are English, and repeat what was sent.
            boolean authored = ex instanceof ErrorResponseException
                    || !ex.getClass().getName().startsWith("org.springframework.");
            ProblemDetail problem =
                    authored && status < 500 ? response.updateAndGetBody(source, failures.locale()) : null;
            return new DeclaredStatus(
                    status,
                    response.getHeaders(),
                    problem != null ? problem.getDetail() : null,
                    problem != null ? problem.getProperties() : null);
        }
        ResponseStatus annotation = AnnotatedElementUtils.findMergedAnnotation(ex.getClass(), ResponseStatus.class);
        if (annotation == null) {
            return null;
        }
        String reason = annotation.reason();
        String text = reason.isEmpty() ? null : source.getMessage(reason, null, reason, failures.locale());
        return new DeclaredStatus(annotation.code().value(), HttpHeaders.EMPTY, text, null);
    }

    void answer(InternalPlusPlus pp, CodeReplies codes, Throwable cause) {
        this.headers.forEach((name, values) -> values.forEach(value -> pp.addRespHeader(name, value)));
        codes.error(pp, this.status, this.text, this.data, cause);
    }
}
