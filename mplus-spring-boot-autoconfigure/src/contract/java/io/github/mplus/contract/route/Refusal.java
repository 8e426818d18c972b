package io.github.mplus.contract.route;

import io.github.mplus.PlusPlus;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.server.ResponseStatusException;

/** The means by which a step can refuse, with the status that the client then gets. */
enum Refusal {
    REPLY(403),
    EXCEPTION(409),
    STATUS(401),
    ERROR(402),
    REDIRECT(302),
    OUTPUT(200),
    FORWARD(200);

    final int status;

    Refusal(int status) {
        this.status = status;
    }

    /** Refuses through a handle on the response. A forward goes to {@code /lobby}. */
    void by(Handle handle, PlusPlus pp) throws Exception {
        HttpServletResponse response = handle.of(pp);
        switch (this) {
            case REPLY -> pp.forbidden();
            case EXCEPTION -> throw new ResponseStatusException(HttpStatus.CONFLICT);
            case STATUS -> response.setStatus(this.status);
            case ERROR -> response.sendError(this.status);
            case REDIRECT -> response.sendRedirect("/lobby");
            case OUTPUT -> response.getOutputStream().print("no");
            case FORWARD -> pp.request().getRequestDispatcher("/lobby").forward(pp.request(), response);
        }
    }

    /** The ways to get at the response. */
    enum Handle {
        PLUS_PLUS,
        HOLDER,
        /** The container's own, as {@link Keeper} has kept it. */
        KEPT;

        HttpServletResponse of(PlusPlus pp) {
            return switch (this) {
                case PLUS_PLUS -> pp.response();
                case HOLDER ->
                    ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getResponse();
                case KEPT -> (HttpServletResponse) pp.get("kept");
            };
        }
    }

    /** Keeps the response, as the filters of some security libraries do. */
    static class Keeper implements Filter {

        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            request.setAttribute("kept", response);
            chain.doFilter(request, response);
        }
    }
}
