package io.github.mplus.internal.compat;

import java.lang.reflect.Method;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;

/** Knows the exceptions of optional libraries and of containers by their names. */
public final class ForeignExceptions {

    private static final String SECURITY = "org.springframework.security.";

    private ForeignExceptions() {}

    public static boolean isAccessDenied(Throwable ex) {
        return is(ex, SECURITY + "access.AccessDeniedException");
    }

    public static boolean isUnauthenticated(Throwable ex) {
        return is(ex, SECURITY + "core.AuthenticationException");
    }

    /** Spring also takes any {@code EOFException} for one, even a failed call to another server, and answers 200. */
    public static boolean isDisconnect(Throwable ex) {
        return ex instanceof AsyncRequestNotUsableException
                || is(ex, "org.apache.catalina.connector.ClientAbortException")
                || is(ex, "org.eclipse.jetty.io.EofException");
    }

    /** Returns the status with which a container refuses parameters that it cannot parse, or 0. */
    public static int containerStatus(Throwable ex) {
        if (is(ex, "org.apache.tomcat.util.http.InvalidParameterException")) {
            return number(ex, "getErrorCode");
        }
        boolean jetty = ClassUtils.getAllInterfacesAsSet(ex).stream()
                .anyMatch(type -> type.getName().equals("org.eclipse.jetty.http.HttpException"));
        return jetty ? number(ex, "getCode") : 0;
    }

    /** Jetty has one status and one class for all that it refuses, so only the message tells of a limit. */
    public static boolean isJettyLimit(Throwable ex) {
        String reason =
                String.valueOf(NestedExceptionUtils.getMostSpecificCause(ex).getMessage());
        return ex.getClass().getName().startsWith("org.eclipse.jetty.")
                && (reason.contains("exceeded") || reason.contains("too large"));
    }

    private static int number(Throwable ex, String getter) {
        Method method = ClassUtils.getMethodIfAvailable(ex.getClass(), getter);
        if (method == null) {
            return 0;
        }
        // Jetty's exception for a body that ends early is a private class.
        Method accessible = ClassUtils.getPubliclyAccessibleMethodIfPossible(method, ex.getClass());
        return ReflectionUtils.invokeMethod(accessible, ex) instanceof Integer status ? status : 0;
    }

    private static boolean is(Throwable ex, String name) {
        for (Class<?> type = ex.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals(name)) {
                return true;
            }
        }
        return false;
    }
}
