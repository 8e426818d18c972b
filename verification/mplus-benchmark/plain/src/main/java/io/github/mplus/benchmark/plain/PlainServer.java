package io.github.mplus.benchmark.plain;

import io.github.mplus.benchmark.common.Ready;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ApplicationContext;

/** Spring MVC without the starter. */
@SpringBootApplication(proxyBeanMethods = false)
public final class PlainServer {

    public static void main(String[] args) {
        ApplicationContext context = SpringApplication.run(PlainServer.class, args);
        Ready.announce(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }
}
