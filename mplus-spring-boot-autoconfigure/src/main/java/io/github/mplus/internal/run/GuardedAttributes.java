package io.github.mplus.internal.run;

import io.github.mplus.internal.compat.MvcInternals;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * Gives the route's response to code that takes one from {@link RequestContextHolder}, as an injected response does.
 * The container's own shows nothing of a status in an include, of output after other output, or of output that a
 * filter's wrapper keeps.
 */
final class GuardedAttributes extends ServletRequestAttributes {

    private static final ThreadLocal<RequestAttributes> current = MvcInternals.requestAttributes();

    private final ServletRequestAttributes original;

    private final @Nullable RequestAttributes replaced = current.get();

    private GuardedAttributes(ServletRequestAttributes original, HttpServletResponse response) {
        super(original.getRequest(), response);
        this.original = original;
    }

    /** Exposes a response until {@link #restore()}, unless the application has attributes of its own kind. */
    static @Nullable GuardedAttributes expose(HttpServletResponse response) {
        if (!(RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes original)
                || !(original instanceof GuardedAttributes || original.getClass() == ServletRequestAttributes.class)) {
            return null;
        }
        GuardedAttributes attributes = new GuardedAttributes(original, response);
        current.set(attributes);
        return attributes;
    }

    @SuppressWarnings("ReferenceEquality")
    void restore() {
        if (current.get() == this) {
            current.set(this.replaced);
        }
    }

    @Override
    public @Nullable Object getAttribute(String name, int scope) {
        return this.original.getAttribute(name, scope);
    }

    @Override
    public void setAttribute(String name, Object value, int scope) {
        this.original.setAttribute(name, value, scope);
    }

    @Override
    public void removeAttribute(String name, int scope) {
        this.original.removeAttribute(name, scope);
    }

    @Override
    public void registerDestructionCallback(String name, Runnable callback, int scope) {
        this.original.registerDestructionCallback(name, callback, scope);
    }
}
