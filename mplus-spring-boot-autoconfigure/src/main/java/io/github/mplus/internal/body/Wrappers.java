package io.github.mplus.internal.body;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import java.util.function.Predicate;
import org.springframework.util.ClassUtils;
import org.springframework.web.multipart.support.StandardMultipartHttpServletRequest;

/** Finds out what the application's filters have put between mplus's request and the handler's. */
public final class Wrappers {

    private static final ClassValue<Overrides> OVERRIDES = new ClassValue<>() {
        @Override
        protected Overrides computeValue(Class<?> type) {
            boolean passive =
                    ReplayableRequest.class.isAssignableFrom(type) || type == StandardMultipartHttpServletRequest.class;
            return Overrides.of(
                    overrides(type, "getInputStream"),
                    !passive
                            && (overrides(type, "getParameterValues", String.class)
                                    || overrides(type, "getParameterNames")));
        }
    };

    private Wrappers() {}

    /** Returns whether one has put a body of its own in place, such as a decompressed or decrypted one. */
    public static boolean changeBody(ServletRequest outer, ServletRequest kept) {
        return any(outer, kept, it -> it.body);
    }

    /** Returns whether one can rewrite, drop or refuse parameters. */
    static boolean changeParameters(ServletRequest outer, ServletRequest kept) {
        return any(outer, kept, it -> it.parameters);
    }

    /** Returns whether one and the same can do both. */
    static boolean changeBoth(ServletRequest outer, ServletRequest kept) {
        return any(outer, kept, it -> it == Overrides.BOTH);
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean any(ServletRequest outer, ServletRequest kept, Predicate<Overrides> test) {
        ServletRequest request = outer;
        while (request != kept && request instanceof ServletRequestWrapper wrapper) {
            if (test.test(OVERRIDES.get(wrapper.getClass()))) {
                return true;
            }
            request = wrapper.getRequest();
        }
        return false;
    }

    private static boolean overrides(Class<?> type, String method, Class<?>... parameters) {
        return ClassUtils.getMethod(type, method, parameters).getDeclaringClass() != ServletRequestWrapper.class;
    }

    private enum Overrides {
        NEITHER(false, false),
        BODY(true, false),
        PARAMETERS(false, true),
        BOTH(true, true);

        final boolean body;

        final boolean parameters;

        Overrides(boolean body, boolean parameters) {
            this.body = body;
            this.parameters = parameters;
        }

        static Overrides of(boolean body, boolean parameters) {
            return body ? (parameters ? BOTH : BODY) : (parameters ? PARAMETERS : NEITHER);
        }
    }
}
