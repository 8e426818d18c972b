package io.github.mplus.internal.error;

import io.github.mplus.internal.compat.ForeignExceptions;
import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.reply.Responses;
import io.github.mplus.internal.support.Causes;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Asks the container whether a request's own connection has failed. An exception alone cannot tell: it may come from
 * writing to another client, as a publisher of events does.
 */
final class Connection {

    private Connection() {}

    /** Returns whether an exception comes from this request's client having left. */
    static boolean isLost(Throwable ex, Exchange exchange, HttpServletResponse response) {
        if (!isDisconnect(ex)) {
            return false;
        }
        // Tomcat answers a request that breaks off by itself.
        return exchange.isDisconnected()
                || (response.isCommitted() && (response.getStatus() >= 400 || !takesOutput(response)));
    }

    /** Returns whether an exception comes from this request's body having ended early. */
    static boolean isCutShort(Throwable ex, ServletRequest request) {
        return isDisconnect(ex) && !givesInput(request);
    }

    private static boolean isDisconnect(Throwable ex) {
        return Causes.of(ex).stream().anyMatch(ForeignExceptions::isDisconnect);
    }

    private static boolean takesOutput(HttpServletResponse wrapped) {
        ServletResponse response = Responses.unwrap(wrapped);
        try {
            response.flushBuffer();
            try {
                response.getOutputStream().write(new byte[0]);
                return true;
            } catch (IllegalStateException writerIsOpen) {
                return !response.getWriter().checkError();
            }
        } catch (IOException ex) {
            return false;
        }
    }

    private static boolean givesInput(ServletRequest request) {
        if (request instanceof ServletRequestWrapper wrapper) {
            return givesInput(wrapper.getRequest());
        }
        try {
            try {
                request.getInputStream().read();
            } catch (IllegalStateException readerIsOpen) {
                request.getReader().read();
            }
            return true;
        } catch (IOException ex) {
            return false;
        }
    }
}
