package io.github.mplus.internal.routes;

import io.github.mplus.Messages;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.ReplyRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ApplicationContextEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.web.context.WebApplicationContext;

/** Applies the configurers and plans all routes, once every bean exists: either may depend on any of them. */
public final class Startup implements SmartInitializingSingleton, ApplicationListener<ApplicationContextEvent> {

    private final ApplicationContext context;

    private final Runnable checks;

    private volatile @Nullable RouteTable table;

    /** Creates the start-up; {@code checks} run once all codes are known. */
    public Startup(ApplicationContext context, Runnable checks) {
        this.checks = checks;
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
        routes.load();
        // Only now are the enums known that routes list.
        this.checks.run();
        this.context.getBean(CodeReplies.class).checkCodes();
        this.table = routes;
    }

    /** Plans the routes of a second {@code DispatcherServlet}, whose context starts and ends by itself. */
    @Override
    public void onApplicationEvent(ApplicationContextEvent event) {
        RouteTable routes = this.table;
        if (routes != null && event.getApplicationContext() instanceof WebApplicationContext servlets) {
            if (event instanceof ContextRefreshedEvent) {
                routes.of(servlets);
            } else if (event instanceof ContextClosedEvent) {
                routes.forget(servlets);
            }
        }
    }
}
