package io.github.mplus.internal.aot;

import io.github.mplus.After;
import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.ModelSelector;
import io.github.mplus.Use;
import io.github.mplus.internal.compat.MvcInternals;
import io.github.mplus.internal.plan.Declarations;
import io.github.mplus.internal.provided.Parameters;
import io.github.mplus.internal.routes.RouteTable;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.TypeReference;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.function.HandlerFunction;

/** Registers what mplus reaches by reflection: the models, hooks and selectors of controllers, and the texts. */
final class HintsProcessor implements BeanFactoryInitializationAotProcessor {

    /** Spring finds {@code valueOf} by reflection when a code is given in its short form. */
    private static final String CODE_PROPERTIES = "io.github.mplus.autoconfigure.MplusProperties$Code";

    private static final List<Class<?>> HANDLERS = List.of(
            HttpRequestHandler.class, org.springframework.web.servlet.mvc.Controller.class, HandlerFunction.class);

    @Override
    public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
            ConfigurableListableBeanFactory beans) {
        if (beans.getBeanNamesForType(RouteTable.class, true, false).length == 0) {
            return null;
        }
        return (generation, code) -> {
            RuntimeHints hints = generation.getRuntimeHints();
            ModelHints models = new ModelHints(hints.reflection());
            for (String name : beans.getBeanDefinitionNames()) {
                Class<?> type = beans.getType(name, false);
                if (type != null && AnnotatedElementUtils.hasAnnotation(type, Controller.class)) {
                    registerController(name, ClassUtils.getUserClass(type), beans, hints, models);
                } else if (type != null && HANDLERS.stream().anyMatch(it -> it.isAssignableFrom(type))) {
                    registerSteps(hints, Declarations.ofObject(ClassUtils.getUserClass(type)));
                }
            }
            registerTexts(beans.getBean(Environment.class), hints);

            hints.proxies().registerJdkProxy(HttpServletRequest.class);
            MvcInternals.registerHints(hints.reflection());
        };
    }

    private static void registerController(
            String name, Class<?> type, ConfigurableListableBeanFactory beans, RuntimeHints hints, ModelHints models) {
        ReflectionUtils.MethodFilter mapped = it -> AnnotatedElementUtils.hasAnnotation(it, RequestMapping.class);
        for (Method method : MethodIntrospector.selectMethods(type, mapped)) {
            Declarations declared = new Declarations(new HandlerMethod(name, beans, null, method), type);
            registerSteps(hints, declared);
            Bind onMethod = declared.bindOnMethod();
            if (onMethod != null) {
                registerBind(onMethod, hints, models);
            }
            for (MethodParameter parameter : declared.parameters()) {
                if (Parameters.bindOf(parameter).isPresent()) {
                    registerBind(Parameters.bindOf(parameter).synthesize(), hints, models);
                    models.register(ResolvableType.forMethodParameter(parameter));
                }
            }
        }
    }

    private static void registerBind(Bind bind, RuntimeHints hints, ModelHints models) {
        models.register(ResolvableType.forClass(bind.value()));
        Stream.of(bind.groups()).forEach(hints.reflection()::registerType);
        if (bind.selector() != ModelSelector.class) {
            registerSteps(hints, bind.selector());
        }
    }

    private static void registerSteps(RuntimeHints hints, Declarations declared) {
        declared.all(Use.class).forEach(use -> registerSteps(hints, use.value()));
        declared.all(Before.class).forEach(before -> registerSteps(hints, before.value()));
        declared.all(After.class).forEach(after -> registerSteps(hints, after.value()));
        declared.provided().forEach(parameter -> registerSteps(hints, parameter.hook()));
    }

    /** A step that is not a bean is made through its constructor. */
    private static void registerSteps(RuntimeHints hints, Class<?>... steps) {
        for (Class<?> step : steps) {
            hints.reflection().registerType(step, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
        }
    }

    /** mplus's own texts are constants, which need no hint. */
    private static void registerTexts(Environment environment, RuntimeHints hints) {
        hints.resources()
                .registerResourceBundle("ValidationMessages")
                .registerPattern("ValidationMessages*.properties");
        hints.reflection().registerType(TypeReference.of(CODE_PROPERTIES), MemberCategory.INVOKE_PUBLIC_METHODS);
        Binder binder = Binder.get(environment);
        for (String code : binder.bind("mplus.messages", Bindable.mapOf(String.class, Object.class))
                .orElse(Map.of())
                .keySet()) {
            binder.bind("mplus.messages[" + code + "].exceptions", Bindable.listOf(String.class))
                    .ifBound(names -> names.forEach(name -> hints.reflection().registerType(TypeReference.of(name))));
        }
    }
}
