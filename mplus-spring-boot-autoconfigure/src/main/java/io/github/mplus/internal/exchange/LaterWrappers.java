package io.github.mplus.internal.exchange;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.util.ClassUtils;

/** Finds out whether a later filter has put a body of its own in place, such as a decompressed or decrypted one. */
final class LaterWrappers {

    private final Map<Class<?>, Boolean> changesBody = new ConcurrentHashMap<>();

    @SuppressWarnings("ReferenceEquality")
    boolean changeBody(ServletRequest outer, ServletRequest kept) {
        ServletRequest request = outer;
        while (request != kept && request instanceof ServletRequestWrapper wrapper) {
            if (this.changesBody.computeIfAbsent(wrapper.getClass(), LaterWrappers::overridesStream)) {
                return true;
            }
            request = wrapper.getRequest();
        }
        return false;
    }

    private static boolean overridesStream(Class<?> type) {
        return ClassUtils.getMethod(type, "getInputStream").getDeclaringClass() != ServletRequestWrapper.class;
    }
}
