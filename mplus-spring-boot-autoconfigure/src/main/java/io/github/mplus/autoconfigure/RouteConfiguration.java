package io.github.mplus.autoconfigure;

import io.github.mplus.Messages;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.mvc.JsonConverters;
import io.github.mplus.internal.body.memory.BodyMemory;
import io.github.mplus.internal.code.CodeBook;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.plan.EnvelopeRules;
import io.github.mplus.internal.plan.Planner;
import io.github.mplus.internal.provided.ArgumentResolvers;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.Envelopes;
import io.github.mplus.internal.reply.PlainReplies;
import io.github.mplus.internal.reply.ReplyRegistry;
import io.github.mplus.internal.routes.RouteTable;
import io.github.mplus.internal.routes.Startup;
import io.github.mplus.internal.run.BodyAdvice;
import io.github.mplus.internal.run.BodyLimitAdvice;
import io.github.mplus.internal.run.FunctionRunner;
import io.github.mplus.internal.run.ResultAdapters;
import io.github.mplus.internal.run.ResultAdvice;
import io.github.mplus.internal.run.RouteAdapter;
import io.github.mplus.internal.run.TableLookup;
import io.github.mplus.internal.text.RequestLocales;
import java.nio.file.Path;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.util.pattern.PathPatternParser;

/** The planning and running of routes. */
@Configuration(proxyBeanMethods = false)
@Import(ArgumentResolvers.class)
class RouteConfiguration {

    @Bean
    @ConditionalOnMissingBean
    Planner mplusPlanner(
            ApplicationContext context, Binder binder, CodeBook book, Envelopes envelopes, MplusProperties properties) {
        return new Planner(
                context,
                binder,
                book.messages(),
                new EnvelopeRules(ConfiguredFormat.packages(properties.getEnvelope()), envelopes.types()));
    }

    @Bean
    @ConditionalOnMissingBean
    RouteTable mplusRouteTable(
            Planner planner, @Qualifier("mvcPatternParser") ObjectProvider<PathPatternParser> parser) {
        return new RouteTable(planner, parser.getIfAvailable(() -> PathPatternParser.defaultInstance));
    }

    @Bean
    @ConditionalOnMissingBean
    BodyMemory mplusBodyMemory(MplusProperties properties, Environment environment) {
        Path folder = Path.of(environment.getProperty("java.io.tmpdir", System.getProperty("java.io.tmpdir")));
        return ConfiguredLimits.memory(properties, Runtime.getRuntime().maxMemory(), folder);
    }

    /** {@code PlusPlus.of} finds this bean by its name. */
    @Bean
    @ConditionalOnMissingBean
    Exchanges mplusExchanges(
            Binder binder,
            JsonConverters json,
            ReplyRegistry handlers,
            CodeReplies codes,
            Envelopes envelopes,
            RouteTable routes,
            BodyMemory memory,
            MplusProperties properties,
            @Qualifier(DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME) ObjectProvider<LocaleResolver> locales) {
        return new Exchanges(
                binder,
                new PlainReplies(json.writer(), handlers, envelopes, binder.mvc()),
                codes,
                new RequestLocales(SingletonSupplier.of(() -> locales.getIfAvailable(AcceptHeaderLocaleResolver::new))),
                ConfiguredLimits.of(properties),
                memory,
                new TableLookup(routes));
    }

    @Bean
    @ConditionalOnMissingBean
    RouteAdapter mplusHandlerAdapter(RouteTable routes, Exchanges exchanges, ResultAdapters prepared) {
        return new RouteAdapter(routes, exchanges, prepared);
    }

    @Bean
    @ConditionalOnMissingBean
    static ResultAdapters mplusResultAdapters() {
        return new ResultAdapters();
    }

    /** {@code Route.Handler} finds this bean by its name. */
    @Bean
    @ConditionalOnMissingBean
    FunctionRunner mplusFunctionRunner(RouteTable routes, Exchanges exchanges) {
        return new FunctionRunner(routes, exchanges);
    }

    @Bean
    @ConditionalOnMissingBean
    BodyLimitAdvice mplusBodyLimitAdvice() {
        return new BodyLimitAdvice();
    }

    @Bean
    @ConditionalOnMissingBean
    BodyAdvice mplusBodyAdvice() {
        return new BodyAdvice(false);
    }

    @Bean
    @ConditionalOnMissingBean
    ResultAdvice mplusResultAdvice() {
        return new ResultAdvice();
    }

    @Bean
    @ConditionalOnMissingBean
    Startup mplusStartup(
            ApplicationContext context, ConfiguredMessages configured, Messages messages, MplusProperties properties) {
        return new Startup(context, () -> {
            configured.check(messages);
            ConfiguredFormat.warnOfProblemDetails(properties.getErrors(), context);
        });
    }
}
