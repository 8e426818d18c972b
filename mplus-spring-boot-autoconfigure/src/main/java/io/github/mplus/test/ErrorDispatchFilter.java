package io.github.mplus.test;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.List;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.util.WebUtils;

/**
 * Follows {@code sendError} with an error dispatch, as a container does and MockMvc does not. Only mplus's filters take
 * part: an error that they do not answer stays without a page, as is usual in MockMvc.
 */
final class ErrorDispatchFilter implements Filter {

    private final List<Filter> filters;

    ErrorDispatchFilter(List<Filter> filters) {
        this.filters = filters;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        WatchedResponse watched = new WatchedResponse((HttpServletResponse) response);
        chain.doFilter(request, watched);
        MockHttpServletRequest mockRequest = WebUtils.getNativeRequest(request, MockHttpServletRequest.class);
        MockHttpServletResponse mockResponse = WebUtils.getNativeResponse(response, MockHttpServletResponse.class);
        if (watched.sentError && mockRequest != null && mockResponse != null) {
            dispatch(mockRequest, mockResponse);
        }
    }

    private void dispatch(MockHttpServletRequest request, MockHttpServletResponse response)
            throws IOException, ServletException {
        DispatcherType original = request.getDispatcherType();
        request.setDispatcherType(DispatcherType.ERROR);
        request.setAttribute(RequestDispatcher.ERROR_STATUS_CODE, response.getStatus());
        request.setAttribute(RequestDispatcher.ERROR_REQUEST_URI, request.getRequestURI());
        response.setCommitted(false);
        response.resetBuffer();
        try {
            from(0).doFilter(request, response);
        } finally {
            response.setCommitted(true);
            request.setDispatcherType(original);
        }
    }

    private FilterChain from(int index) {
        return (request, response) -> {
            if (index < this.filters.size()) {
                this.filters.get(index).doFilter(request, response, from(index + 1));
            }
        };
    }

    /** A mock response does not tell {@code sendError} from a status and a flush. */
    private static final class WatchedResponse extends HttpServletResponseWrapper {

        private volatile boolean sentError;

        WatchedResponse(HttpServletResponse response) {
            super(response);
        }

        @Override
        public void sendError(int status) throws IOException {
            super.sendError(status);
            this.sentError = true;
        }

        @Override
        public void sendError(int status, String message) throws IOException {
            super.sendError(status, message);
            this.sentError = true;
        }
    }
}
