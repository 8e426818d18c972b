package io.github.mplus.internal.compat;

import jakarta.servlet.ServletResponse;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.util.ReflectionUtils;

/** What Tomcat and Jetty tell beyond the Servlet API. On any other container, start-up warns. */
public final class ServletContainers {

    private static final Log logger = LogFactory.getLog(ServletContainers.class);

    private ServletContainers() {}

    /** Warns of a container that mplus does not know, by what that says of itself. */
    public static void check(String serverInfo) {
        if (!serverInfo.contains("Tomcat")
                && !serverInfo.toLowerCase(Locale.ROOT).contains("jetty")) {
            logger.warn(
                    "mplus is made for Tomcat and Jetty, and this container is " + serverInfo + ". Here a client's"
                            + " leaving or an unparsable form may be logged as a 500, and a hook that refuses by writing"
                            + " to the container's own response may go unnoticed. Refuse through PlusPlus, or use one of the two");
        }
    }

    /** Returns how many bytes have been written to the container's own response, or 0 if it does not tell. */
    public static long countOutput(ServletResponse response) {
        for (String getter : List.of("getContentWritten", "getContentCount")) {
            Method method = ReflectionUtils.findMethod(response.getClass(), getter);
            if (method != null && ReflectionUtils.invokeMethod(method, response) instanceof Long count) {
                return count;
            }
        }
        return 0;
    }
}
