package io.github.mplus.internal.bind.mvc;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestPartMethodArgumentResolver;

/** The names of the query or a form that a handler reads through its other parameters, or that its mapping asks for. */
final class ParameterNames {

    private final MvcSetup setup;

    private final HandlerMethod handler;

    private volatile @Nullable Set<String> names;

    ParameterNames(MvcSetup setup, HandlerMethod handler) {
        this.setup = setup;
        this.handler = handler;
    }

    boolean contains(String name, HttpServletRequest request) {
        Set<String> known = this.names;
        if (known == null) {
            known = find(request);
            this.names = known;
        }
        // Spring also takes a list under its name with brackets.
        return known.contains(name) || (name.endsWith("[]") && known.contains(name.substring(0, name.length() - 2)));
    }

    private Set<String> find(HttpServletRequest request) {
        Set<String> found = new HashSet<>();
        for (MethodParameter parameter : this.handler.getMethodParameters()) {
            HandlerMethodArgumentResolver resolver = this.setup.resolverOf(parameter);
            if (resolver instanceof RequestParamMethodArgumentResolver
                    || resolver instanceof RequestPartMethodArgumentResolver) {
                found.add(nameOf(parameter));
            } else if (resolver != null
                    && parameter.getParameterType().getName().startsWith("org.springframework.data.domain.")) {
                ask(resolver, parameter, request, found);
            }
        }
        Stream.of(
                        this.handler.getMethodAnnotation(RequestMapping.class),
                        AnnotatedElementUtils.findMergedAnnotation(this.handler.getBeanType(), RequestMapping.class))
                .filter(Objects::nonNull)
                .flatMap(mapping -> Stream.of(mapping.params()))
                .forEach(condition -> found.add(condition.replaceFirst("!?=.*", "")));
        return found;
    }

    private String nameOf(MethodParameter parameter) {
        MergedAnnotations annotations = MergedAnnotations.from(parameter.getParameterAnnotations());
        MethodParameter named = parameter.clone();
        named.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
        return Stream.of(RequestParam.class, RequestPart.class)
                .flatMap(type -> annotations.get(type).getValue("name", String.class).stream())
                .filter(StringUtils::hasText)
                .findFirst()
                .map(this.setup::resolvePlaceholders)
                .orElse(Objects.toString(named.getParameterName(), ""));
    }

    /** The names of a {@code Pageable} or a {@code Sort} depend on properties and qualifiers, which its resolver knows. */
    private static void ask(
            HandlerMethodArgumentResolver resolver,
            MethodParameter parameter,
            HttpServletRequest request,
            Set<String> asked) {
        HttpServletRequest empty = new HttpServletRequestWrapper(request) {
            @Override
            public @Nullable String getParameter(String name) {
                asked.add(name);
                return null;
            }

            @Override
            public String @Nullable [] getParameterValues(String name) {
                asked.add(name);
                return null;
            }
        };
        try {
            resolver.resolveArgument(parameter, null, new ServletWebRequest(empty), null);
        } catch (Exception ex) {
            LogFactory.getLog(ParameterNames.class).debug("Cannot tell all names that " + parameter + " reads", ex);
        }
    }
}
