package io.github.mplus.internal.plan;

import io.github.mplus.BindFailure;
import io.github.mplus.Codes;
import io.github.mplus.Messages;
import io.github.mplus.Route;
import io.github.mplus.ValueHook;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.ModelPlan;
import io.github.mplus.internal.provided.ProvidedParameter;
import io.github.mplus.internal.provided.ProvidedResolver;
import io.github.mplus.internal.reply.EnvelopeMode;
import io.github.mplus.internal.support.Steps;
import java.lang.annotation.Annotation;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Makes the plans of one application context, with its beans. Each method fails with a {@link WiringException}. */
public final class Planner implements DisposableBean {

    private final ApplicationContext context;

    private final Binder binder;

    private final Messages messages;

    private final DeclaredCodes codes;

    private final EnvelopeRules envelopes;

    private final HandlerMethodArgumentResolver ownResolver;

    private final boolean main;

    private final StepBeans beans;

    private final StepPlanner steps;

    private final ModelPlanner models;

    private final Supplier<Boolean> adviceHandlesFailures;

    private final Map<Class<?>, Boolean> handlesFailures = new ConcurrentHashMap<>();

    /** Resolvers go by a parameter's type and annotations, so one that is like another needs no second look. */
    private final Set<List<Object>> checkedParameters = ConcurrentHashMap.newKeySet();

    /**
     * Creates the planner of the application's own context.
     *
     * @param ownResolver supplies mplus's arguments
     */
    public Planner(
            ApplicationContext context,
            Binder binder,
            Messages messages,
            EnvelopeRules envelopes,
            HandlerMethodArgumentResolver ownResolver) {
        this(context, binder, messages, envelopes, ownResolver, true);
    }

    private Planner(
            ApplicationContext context,
            Binder binder,
            Messages messages,
            EnvelopeRules envelopes,
            HandlerMethodArgumentResolver ownResolver,
            boolean main) {
        this.main = main;
        this.context = context;
        this.binder = binder;
        this.ownResolver = ownResolver;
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
        return new Planner(other, this.binder, this.messages, this.envelopes, this.ownResolver, false);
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
                declared.parameters().stream().filter(Declarations::isSupplied).toList();
        boolean usesMplus = !steps.isEmpty() || model != null || !listed.isEmpty() || !own.isEmpty();
        EnvelopeMode envelopeMode = this.envelopes.of(declared, controller, usesMplus);
        if (!usesMplus && envelopeMode == EnvelopeMode.OFF) {
            return Plan.NONE;
        }
        own.stream()
                .filter(it -> this.checkedParameters.add(List.of(
                        it.getParameterType(),
                        Stream.of(it.getParameterAnnotations())
                                .map(Annotation::annotationType)
                                .toList())))
                .forEach(this::checkResolver);
        declared.parameters().stream().filter(ProvidedParameter::isProvided).forEach(this::checkProvidedResolver);
        return new Plan(
                steps.steps(),
                steps.skips(),
                model,
                this.codes.of(Steps.name(declared.handler()), steps.steps(), listed),
                this.adviceHandlesFailures.get() || handlesFailures(controller),
                envelopeMode);
    }

    /** If another resolver came first, the handler would get a model that mplus has never seen. */
    private void checkResolver(MethodParameter parameter) {
        RequestMappingHandlerAdapter adapter =
                this.context.getBeanProvider(RequestMappingHandlerAdapter.class).getIfUnique();
        List<HandlerMethodArgumentResolver> resolvers = adapter != null ? adapter.getArgumentResolvers() : null;
        if (adapter == null || resolvers == null) {
            return;
        }
        Class<?> own = this.ownResolver.getClass();
        if (!this.main && resolvers.stream().noneMatch(own::isInstance)) {
            // A second servlet may be set up without the application's configurers.
            resolvers = Stream.concat(Stream.of(this.ownResolver), resolvers.stream())
                    .toList();
            adapter.setArgumentResolvers(resolvers);
        }
        Assert.state(
                resolvers.stream().anyMatch(own::isInstance),
                "Spring MVC ignores WebMvcConfigurer beans. Implement WebMvcConfigurer, and do not extend"
                        + " WebMvcConfigurationSupport");
        HandlerMethodArgumentResolver first = resolvers.stream()
                .filter(resolver -> resolver.supportsParameter(parameter))
                .findFirst()
                .orElseThrow();
        Assert.state(
                own.isInstance(first),
                () -> "parameter " + (parameter.getParameterIndex() + 1) + " is taken by "
                        + first.getClass().getSimpleName() + ". Remove its other annotation");
    }

    /** The application may have put a resolver of its own even before mplus's. */
    private void checkProvidedResolver(MethodParameter parameter) {
        RequestMappingHandlerAdapter adapter =
                this.context.getBeanProvider(RequestMappingHandlerAdapter.class).getIfUnique();
        List<HandlerMethodArgumentResolver> resolvers = adapter != null ? adapter.getArgumentResolvers() : null;
        // A second servlet may get mplus's resolver only after this, and then in the first place.
        if (resolvers == null || (!this.main && resolvers.stream().noneMatch(ProvidedResolver.class::isInstance))) {
            return;
        }
        HandlerMethodArgumentResolver first = resolvers.stream()
                .filter(resolver -> resolver.supportsParameter(parameter))
                .findFirst()
                .orElse(null);
        Assert.state(
                first == null || first instanceof ProvidedResolver,
                () -> "parameter " + (parameter.getParameterIndex() + 1) + " is @Provided, but is taken by "
                        + ClassUtils.getDescriptiveType(first) + ". Keep mplus's resolver in the first place");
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
