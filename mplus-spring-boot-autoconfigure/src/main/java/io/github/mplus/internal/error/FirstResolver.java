package io.github.mplus.internal.error;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.PriorityOrdered;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Sees each exception before any {@code @ExceptionHandler}, in every {@code DispatcherServlet}.  */
public final class FirstResolver implements HandlerExceptionResolver, PriorityOrdered {

    private final Supplier<Failures> failures;

    public FirstResolver(Supplier<Failures> failures) {
        this.failures = failures;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception ex) {
        this.failures.get().beforeHandlers(ex, request, response);
        return this.failures.get().pastCatchAlls(ex, request, response, handler);
    }
}
