package io.github.mplus.internal.bind.mvc;

import io.github.mplus.PlusPlus;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Conventions;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ParameterNameDiscoverer;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.DataBinder;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.bind.support.DefaultDataBinderFactory;
import org.springframework.web.bind.support.WebBindingInitializer;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.InvocableHandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ServletRequestDataBinderFactory;

/** The {@code @InitBinder} methods of one controller and of its advice, called as Spring calls them. */
final class InitBinders {

    private final MvcSetup setup;

    private final List<Map.Entry<Supplier<Object>, Method>> methods;

    private final ParameterNameDiscoverer names = new DefaultParameterNameDiscoverer();

    private final HandlerMethodArgumentResolverComposite resolvers = new HandlerMethodArgumentResolverComposite();

    private InitBinders(MvcSetup setup, List<Map.Entry<Supplier<Object>, Method>> methods) {
        this.setup = setup;
        this.methods = methods;
        RequestMappingHandlerAdapter adapter = setup.adapter();
        this.resolvers.addResolvers(adapter != null ? adapter.getInitBinderArgumentResolvers() : null);
    }

    /** Returns {@code null} where a binder would have nothing but MVC's conversion service and validator. */
    static @Nullable InitBinders of(MvcSetup setup, HandlerMethod handler) {
        List<Map.Entry<Supplier<Object>, Method>> methods = new ArrayList<>();
        for (ControllerAdviceBean advice : setup.adviceBeans(handler.getBeanType())) {
            setup.binderMethods(Objects.requireNonNull(advice.getBeanType()))
                    .forEach(method -> methods.add(Map.entry(advice::resolveBean, method)));
        }
        setup.binderMethods(handler.getBeanType())
                .forEach(method -> methods.add(
                        Map.entry(() -> handler.createWithResolvedBean().getBean(), method)));
        WebBindingInitializer initializer = setup.initializer();
        boolean standard = initializer == null
                || (initializer.getClass() == ConfigurableWebBindingInitializer.class
                        && ((ConfigurableWebBindingInitializer) initializer).getPropertyEditorRegistrars() == null);
        return methods.isEmpty() && standard ? null : new InitBinders(setup, methods);
    }

    /** Returns a binder for a model or, as Spring does before it makes one, for its type. */
    DataBinder create(@Nullable MethodParameter parameter, Type type, @Nullable Object model, PlusPlus pp) {
        List<InvocableHandlerMethod> invocable = new ArrayList<>(this.methods.size());
        for (Map.Entry<Supplier<Object>, Method> entry : this.methods) {
            InvocableHandlerMethod method =
                    new InvocableHandlerMethod(entry.getKey().get(), entry.getValue());
            method.setHandlerMethodArgumentResolvers(this.resolvers);
            method.setDataBinderFactory(new DefaultDataBinderFactory(this.setup.initializer()));
            method.setParameterNameDiscoverer(this.names);
            invocable.add(method);
        }
        ResolvableType target = ResolvableType.forType(type);
        try {
            return new ServletRequestDataBinderFactory(invocable, this.setup.initializer())
                    .createBinder(
                            new ServletWebRequest(pp.request(), pp.response()), model, name(parameter, target), target);
        } catch (Exception ex) {
            ReflectionUtils.rethrowRuntimeException(ex);
            throw new IllegalStateException(ex);
        }
    }

    private static String name(@Nullable MethodParameter parameter, ResolvableType type) {
        boolean container = type.isArray()
                || (Collection.class.isAssignableFrom(type.toClass())
                        && type.asCollection().resolveGeneric() != null);
        return parameter != null && container
                ? Conventions.getVariableNameForParameter(parameter.nestedIfOptional())
                : ClassUtils.getShortNameAsProperty(type.toClass());
    }
}
