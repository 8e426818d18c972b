package io.github.mplus.internal.support;

import java.lang.reflect.Proxy;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;

/** Names hooks, middleware and handlers for people. */
public final class Steps {

    private Steps() {}

    /** Returns a step's own class, behind any proxy. */
    public static Class<?> classOf(Object step) {
        return ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(step));
    }

    /** Returns the class behind any proxy, the class that holds a lambda, or a controller's method. */
    public static String name(Object step) {
        if (step instanceof HandlerMethod method) {
            // A JDK proxy's own name says nothing.
            Class<?> type = Proxy.isProxyClass(method.getBeanType())
                    ? method.getMethod().getDeclaringClass()
                    : method.getBeanType();
            return type.getName() + "#" + method.getMethod().getName();
        }
        String name = AopProxyUtils.ultimateTargetClass(step).getName();
        int lambda = name.indexOf("$$Lambda");
        return lambda < 0 ? name : "a lambda in " + name.substring(0, lambda);
    }
}
