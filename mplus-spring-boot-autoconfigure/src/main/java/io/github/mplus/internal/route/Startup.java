package io.github.mplus.internal.route;

import io.github.mplus.Messages;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.ReplyRegistry;
import java.util.List;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.HandlerMapping;

/** Applies the configurers and plans all routes, once every bean exists: either may depend on any of them. */
public final class Startup implements SmartInitializingSingleton {

    private final ApplicationContext context;

    public Startup(ApplicationContext context) {
        this.context = context;
    }

    @Override
    public void afterSingletonsInstantiated() {
        List<MplusConfigurer> configurers = this.context
                .getBeanProvider(MplusConfigurer.class)
                .orderedStream()
                .toList();
        RouteTable routes = this.context.getBean(RouteTable.class);
        configurers.forEach(configurer -> configurer.addMessages(this.context.getBean(Messages.class)));
        configurers.forEach(configurer -> configurer.addReplyHandlers(this.context.getBean(ReplyRegistry.class)));
        configurers.forEach(configurer -> configurer.addRoutes(routes.groups()));
        this.context.getBean(CodeReplies.class).checkCodes();
        routes.load(this.context
                .getBeanProvider(HandlerMapping.class)
                .orderedStream()
                .toList());
    }
}
