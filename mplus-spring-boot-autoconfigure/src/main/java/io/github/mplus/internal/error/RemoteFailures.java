package io.github.mplus.internal.error;

import io.github.mplus.client.RemoteCodeException;
import io.github.mplus.internal.client.RemoteServices;
import io.github.mplus.internal.client.UnreadableReplyException;
import io.github.mplus.internal.code.CodedReply;
import io.github.mplus.internal.compat.ForeignExceptions;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.InternalPlusPlus;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Answers a call to another service that has failed, and that nobody has caught. */
public final class RemoteFailures {

    private final RemoteServices services;

    private final int defaultStatus;

    /** Creates it with {@code mplus.errors.default-status}, or 0. */
    public RemoteFailures(RemoteServices services, int defaultStatus) {
        this.services = services;
        this.defaultStatus = defaultStatus != 0 ? defaultStatus : 502;
    }

    static boolean isRemote(Throwable ex) {
        return ex instanceof RemoteCodeException || ex instanceof UnreadableReplyException;
    }

    /** Returns whether an exception that wraps such a failure has said what it means here, and so hides it. */
    static boolean hasOwnStatus(Throwable ex) {
        return ex instanceof ErrorResponse
                || AnnotatedElementUtils.hasAnnotation(ex.getClass(), ResponseStatus.class)
                || ForeignExceptions.isAccessDenied(ex)
                || ForeignExceptions.isUnauthenticated(ex);
    }

    boolean relays(Throwable failure) {
        return failure instanceof RemoteCodeException code && this.services.relays(code);
    }

    /** Answers a failure, which {@code thrown} is or wraps. */
    void answer(InternalPlusPlus pp, CodeReplies codes, Throwable failure, Throwable thrown) {
        if (!(failure instanceof RemoteCodeException code) || !this.services.relays(code)) {
            codes.badGateway(pp, String.valueOf(failure.getMessage()), thrown);
            return;
        }
        int status = code.status() >= 400 && code.status() <= 599 ? code.status() : this.defaultStatus;
        codes.relay(
                pp, new CodedReply(code.id(), status, code.text(), code.dataAs(Object.class), code.errors()), thrown);
    }
}
