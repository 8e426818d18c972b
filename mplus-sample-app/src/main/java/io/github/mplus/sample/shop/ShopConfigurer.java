package io.github.mplus.sample.shop;

import io.github.mplus.MplusConfigurer;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import org.springframework.stereotype.Component;

/** Guards everything under {@code /admin}. */
@Component
class ShopConfigurer implements MplusConfigurer {

    @Override
    public void addRoutes(Routes routes) {
        routes.add("/admin/**", Route.create().before(new RequireToken()));
    }
}
