package io.github.mplus.internal.compat;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerAdapter;

/** Asks a {@link DispatcherServlet} which adapter it is going to call, which it tells only its subclasses. */
public final class ServletAdapters {

    static final @Nullable Method CHOICE = PrivateMembers.open(
            ReflectionUtils.findMethod(DispatcherServlet.class, "getHandlerAdapter", Object.class),
            "DispatcherServlet.getHandlerAdapter",
            "a servlet that goes past mplus's adapter is noticed only after its handler has run");

    private final Supplier<List<DispatcherServlet>> servlets;

    /** Knows the servlets that are beans, or are registered by one. */
    public ServletAdapters(ListableBeanFactory beans) {
        this.servlets = SingletonSupplier.of(() -> Stream.concat(
                        beans.getBeansOfType(DispatcherServlet.class).values().stream(),
                        beans.getBeansOfType(ServletRegistrationBean.class).values().stream()
                                .<Object>map(registration -> ((ServletRegistrationBean<?>) registration).getServlet()))
                .filter(DispatcherServlet.class::isInstance)
                .map(DispatcherServlet.class::cast)
                .distinct()
                .toList());
    }

    /** Returns the adapter for a handler, or {@code null} if the request's servlet is not known. */
    public @Nullable HandlerAdapter chosenFor(Object handler, HttpServletRequest request) {
        HttpServletMapping mapping =
                request.getAttribute(RequestDispatcher.INCLUDE_MAPPING) instanceof HttpServletMapping included
                        ? included
                        : request.getHttpServletMapping();
        for (DispatcherServlet servlet : this.servlets.get()) {
            if (CHOICE != null && mapping.getServletName().equals(servlet.getServletName())) {
                return (HandlerAdapter) ReflectionUtils.invokeMethod(CHOICE, servlet, handler);
            }
        }
        return null;
    }
}
