package io.github.mplus.internal.bind.mvc;

import io.github.mplus.internal.bind.validation.ModelValidation;
import io.github.mplus.internal.compat.MvcInternals;
import io.github.mplus.internal.provided.ArgumentResolver;
import io.github.mplus.internal.support.Overrides;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.env.Environment;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.validation.Validator;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.bind.support.WebBindingInitializer;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** What one context has given its {@link RequestMappingHandlerAdapter}. */
public final class MvcSetup {

    private static final String ADAPTER = "requestMappingHandlerAdapter";

    private final @Nullable RequestMappingHandlerAdapter adapter;

    private final JsonConverters json;

    private final List<ControllerAdviceBean> adviceBeans;

    private final List<?> bodyAdvice;

    private final ModelValidation validation;

    private final Map<Class<?>, Set<Method>> binderMethods = new ConcurrentHashMap<>();

    private final BindWarnings warnings;

    private final Environment environment;

    MvcSetup(ApplicationContext context, JsonConverters json, BindWarnings warnings) {
        this.warnings = warnings;
        this.environment = context.getEnvironment();
        this.adapter = adapter(context);
        this.json = json;
        this.adviceBeans = ControllerAdviceBean.findAnnotatedBeans(context);
        List<?> known = this.adapter != null ? MvcInternals.bodyAdvice(this.adapter) : null;
        List<?> advice = known != null ? known : this.adviceBeans;
        this.bodyAdvice = advice.stream().filter(it -> !isBuiltIn(typeOf(it))).toList();
        Validator validator = initializer() instanceof ConfigurableWebBindingInitializer configured
                ? configured.getValidator()
                : null;
        if (validator == null && context.containsBean("mvcValidator")) {
            validator = context.getBean("mvcValidator", Validator.class);
        }
        this.validation = new ModelValidation(
                validator, context.getBeanProvider(jakarta.validation.Validator.class)::getIfUnique);
    }

    /** Returns the adapter of a context's controllers. */
    public static @Nullable RequestMappingHandlerAdapter adapter(ApplicationContext context) {
        return context.containsBean(ADAPTER) && context.getBean(ADAPTER) instanceof RequestMappingHandlerAdapter named
                ? named
                : context.getBeanProvider(RequestMappingHandlerAdapter.class).getIfUnique();
    }

    public ModelValidation validation() {
        return this.validation;
    }

    /** Returns the conversion service of request parameters. */
    public ConversionService conversions() {
        ConversionService service = initializer() instanceof ConfigurableWebBindingInitializer configured
                ? configured.getConversionService()
                : null;
        return service != null ? service : new DefaultFormattingConversionService();
    }

    /** Returns whether the adapter is a subclass that makes its own binders. */
    boolean hasOwnBinders() {
        return this.adapter != null && Overrides.any(this.adapter.getClass(), "createDataBinderFactory"::equals);
    }

    /** Returns the first resolver of a parameter that is not mplus's, if there is one. */
    @Nullable
    HandlerMethodArgumentResolver resolverOf(MethodParameter parameter) {
        return Stream.ofNullable(this.adapter != null ? this.adapter.getArgumentResolvers() : null)
                .flatMap(List::stream)
                .filter(it -> !(it instanceof ArgumentResolver) && it.supportsParameter(parameter))
                .findFirst()
                .orElse(null);
    }

    public String resolvePlaceholders(String text) {
        return this.environment.resolvePlaceholders(text);
    }

    BindWarnings warnings() {
        return this.warnings;
    }

    JsonConverters json() {
        return this.json;
    }

    @Nullable
    RequestMappingHandlerAdapter adapter() {
        return this.adapter;
    }

    @Nullable
    WebBindingInitializer initializer() {
        return this.adapter != null ? this.adapter.getWebBindingInitializer() : null;
    }

    List<ControllerAdviceBean> adviceBeans(Class<?> controller) {
        return this.adviceBeans.stream()
                .filter(advice -> advice.getBeanType() != null && advice.isApplicableToBeanType(controller))
                .toList();
    }

    /** Returns a controller's advice of one kind, in order. That of Spring MVC and of mplus is left out. */
    <T> List<Supplier<T>> bodyAdvice(Class<T> kind, Class<?> controller) {
        List<Supplier<T>> found = new ArrayList<>();
        for (Object advice : this.bodyAdvice) {
            ControllerAdviceBean bean = advice instanceof ControllerAdviceBean it ? it : null;
            if (kind.isAssignableFrom(typeOf(advice)) && (bean == null || bean.isApplicableToBeanType(controller))) {
                found.add(() -> kind.cast(bean != null ? bean.resolveBean() : advice));
            }
        }
        return found;
    }

    Set<Method> binderMethods(Class<?> type) {
        return this.binderMethods.computeIfAbsent(
                type, key -> MethodIntrospector.selectMethods(key, RequestMappingHandlerAdapter.INIT_BINDER_METHODS));
    }

    private static Class<?> typeOf(Object advice) {
        return advice instanceof ControllerAdviceBean bean
                ? Objects.requireNonNullElse(bean.getBeanType(), Object.class)
                : advice.getClass();
    }

    static boolean isBuiltIn(Class<?> type) {
        return Stream.of(
                        "org.springframework.web.",
                        "org.springframework.boot.",
                        "org.springframework.data.",
                        "io.github.mplus.internal.")
                .anyMatch(type.getName()::startsWith);
    }
}
