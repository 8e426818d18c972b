package io.github.mplus.compatibility.slice;

import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import org.springframework.stereotype.Component;

@Component
class ClosedPaths implements MplusConfigurer {

    @Override
    public void addRoutes(Routes routes) {
        routes.add("/closed/**", Route.create().before(PlusPlus::forbidden));
    }
}
