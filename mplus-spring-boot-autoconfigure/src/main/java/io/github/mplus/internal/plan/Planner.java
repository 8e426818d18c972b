package io.github.mplus.internal.plan;

import io.github.mplus.BindFailure;
import io.github.mplus.Codes;
import io.github.mplus.Messages;
import io.github.mplus.Route;
import io.github.mplus.ValueHook;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.ModelPlan;
import io.github.mplus.internal.provided.Parameters;
import io.github.mplus.internal.reply.EnvelopeMode;
import io.github.mplus.internal.support.Steps;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;

/** Makes the plans of one application context, with its beans. Each method fails with a {@link WiringException}. */
public final class Planner implements DisposableBean {

    private final ApplicationContext context;

    private final Binder binder;

    private final Messages messages;

    private final DeclaredCodes codes;

    private final EnvelopeRules envelopes;

    private final ResolverCheck resolvers;

    private final StepBeans beans;

    private final StepPlanner steps;

    private final ModelPlanner models;

    private final Supplier<Boolean> adviceHandlesFailures;

    private final Map<Class<?>, Boolean> handlesFailures = new ConcurrentHashMap<>();

    /** Creates the planner of the application's own context. */
    public Planner(ApplicationContext context, Binder binder, Messages messages, EnvelopeRules envelopes) {
        this(context, binder, messages, envelopes, true);
    }

    private Planner(
            ApplicationContext context, Binder binder, Messages messages, EnvelopeRules envelopes, boolean main) {
        this.context = context;
        this.binder = binder;
        this.resolvers = new ResolverCheck(context, main);
        this.messages = messages;
        this.codes = new DeclaredCodes(messages, main);
        this.envelopes = envelopes;
        this.beans = new StepBeans(context);
        this.steps = new StepPlanner(this.beans);
        this.models = new ModelPlanner(binder, this.beans, context);
        this.adviceHandlesFailures =
                SingletonSupplier.of(() -> ControllerAdviceBean.findAnnotatedBeans(context).stream()
                        .anyMatch(advice -> advice.getBeanType() != null && handlesFailures(advice.getBeanType())));
    }

    /** Returns a controller's own class, which a JDK proxy hides from Spring MVC. */
    public static Class<?> controllerOf(HandlerMethod handler) {
        return Proxy.isProxyClass(handler.getBeanType())
                ? AopProxyUtils.ultimateTargetClass(
                        handler.createWithResolvedBean().getBean())
                : handler.getBeanType();
    }

    public ApplicationContext context() {
        return this.context;
    }

    public DeclaredCodes codes() {
        return this.codes;
    }

    /** Returns a planner for the context of another {@code DispatcherServlet}. */
    public Planner forContext(ApplicationContext other) {
        return new Planner(other, this.binder, this.messages, this.envelopes, false);
    }

    public Plan plan(HandlerMethod handler) {
        try {
            Class<?> type = controllerOf(handler);
            return plan(new Declarations(handler, type), type);
        } catch (IllegalStateException ex) {
            throw new WiringException(Steps.name(handler), ex);
        }
    }

    /** Plans a handler that is an object, such as an {@code HttpRequestHandler}. It can have steps, and nothing else. */
    public Plan plan(Class<?> handler) {
        try {
            StepPlanner.Declared own = this.steps.plan(Declarations.ofObject(handler));
            return own.isEmpty()
                    ? Plan.NONE
                    : new Plan(
                            own.steps(),
                            own.skips(),
                            null,
                            this.codes.of(handler.getName(), own.steps(), List.of()),
                            this.adviceHandlesFailures.get(),
                            EnvelopeMode.OFF);
        } catch (IllegalStateException ex) {
            throw new WiringException(handler.getName(), ex);
        }
    }

    public Plan plan(Route route, String name) {
        try {
            return new Plan(
                    this.steps.plan(route),
                    Skips.NONE,
                    this.models.plan(route, name),
                    this.codes.of(name, route, List.of()),
                    this.adviceHandlesFailures.get(),
                    EnvelopeMode.OFF);
        } catch (IllegalStateException ex) {
            throw new WiringException(name, ex);
        }
    }

    /** Returns the step for a value hook's class, which no route has to name. */
    public ValueStep valueStep(Class<? extends ValueHook<?>> type) {
        return this.steps.valueStep(type);
    }

    @Override
    public void destroy() {
        this.beans.destroy();
    }

    private Plan plan(Declarations declared, Class<?> controller) {
        StepPlanner.Declared steps = this.steps.plan(declared);
        ModelPlan model = this.models.plan(declared);
        List<Codes> listed = declared.all(Codes.class);
        List<MethodParameter> own =
                declared.parameters().stream().filter(Parameters::isOwn).toList();
        boolean usesMplus = !steps.isEmpty() || model != null || !listed.isEmpty() || !own.isEmpty();
        EnvelopeMode envelopeMode = this.envelopes.of(declared, controller, usesMplus);
        if (!usesMplus && envelopeMode == EnvelopeMode.OFF) {
            return Plan.NONE;
        }
        own.forEach(this.resolvers::check);
        return new Plan(
                steps.steps(),
                steps.skips(),
                model,
                this.codes.of(Steps.name(declared.handler()), steps.steps(), listed),
                this.adviceHandlesFailures.get() || handlesFailures(controller),
                envelopeMode);
    }

    /** A catch-all does not count: it would turn every invalid request into a server error. */
    private boolean handlesFailures(Class<?> type) {
        return this.handlesFailures.computeIfAbsent(type, key -> {
            ExceptionHandlerMethodResolver handlers = new ExceptionHandlerMethodResolver(ClassUtils.getUserClass(key));
            return handlers.hasExceptionMappings()
                    && !Objects.equals(
                            handlers.resolveMethodByExceptionType(BindFailure.class),
                            handlers.resolveMethodByExceptionType(RuntimeException.class));
        });
    }
}
