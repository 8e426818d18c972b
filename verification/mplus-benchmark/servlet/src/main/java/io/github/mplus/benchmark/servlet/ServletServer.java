package io.github.mplus.benchmark.servlet;

import io.github.mplus.benchmark.common.Ready;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.startup.Tomcat;

/** Embedded Tomcat with one servlet and no filter. */
public final class ServletServer {

    private ServletServer() {}

    public static void main(String[] args) throws LifecycleException {
        Tomcat tomcat = new Tomcat();
        tomcat.setPort(0);
        Connector connector = tomcat.getConnector();
        connector.setProperty("address", "127.0.0.1");
        Context context = tomcat.addContext("", null);
        Tomcat.addServlet(context, "works", new WorksServlet()).addMapping("/");
        tomcat.start();
        Ready.announce(connector.getLocalPort());
        tomcat.getServer().await();
    }
}
