package io.github.mplus.sample.tour;

import io.github.mplus.Route;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The same model on a functional endpoint. */
@Configuration(proxyBeanMethods = false)
class FunctionalRoutes {

    @Bean
    RouterFunction<ServerResponse> addressRoutes() {
        Route withAddress = Route.create().bind(Address.class);
        return RouterFunctions.route()
                .GET("/functional/address", withAddress.handler(pp -> pp.jsonOk(pp.model())))
                .build();
    }
}
