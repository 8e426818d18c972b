package io.github.mplus.benchmark.mplus;

import io.github.mplus.benchmark.common.Ready;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ApplicationContext;

/** Spring MVC with the starter. */
@SpringBootApplication(proxyBeanMethods = false)
public final class MplusServer {

    public static void main(String[] args) {
        ApplicationContext context = SpringApplication.run(MplusServer.class, args);
        Ready.announce(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }
}
