package io.github.mplus.internal.error;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/** Answers what has a code or a status, after the application's {@code @ExceptionHandler}s and before Spring's. */
public final class ErrorResolver implements HandlerExceptionResolver {

    private final Supplier<Failures> failures;

    public ErrorResolver(Supplier<Failures> failures) {
        this.failures = failures;
    }

    /** Takes its place among Spring MVC's resolvers. */
    public void addTo(List<HandlerExceptionResolver> resolvers) {
        int position = 0;
        while (position < resolvers.size()
                && !(resolvers.get(position) instanceof ResponseStatusExceptionResolver)
                && !(resolvers.get(position) instanceof DefaultHandlerExceptionResolver)) {
            position++;
        }
        resolvers.add(position, this);
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception ex) {
        return this.failures.get().afterHandlers(ex, request, response) ? new ModelAndView() : null;
    }
}
