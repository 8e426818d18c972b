package io.github.mplus.benchmark.micro;

import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Map;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.AbstractFilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializerBeans;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletConfig;
import org.springframework.mock.web.MockServletContext;
import org.springframework.util.Assert;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;

/** An auto-configured application without a container: its filters and dispatcher servlet take mock requests. */
final class MockApplication implements AutoCloseable {

    private final MockServletContext servletContext = new MockServletContext();

    private final GenericWebApplicationContext context = new GenericWebApplicationContext(this.servletContext);

    private final DispatcherServlet servlet;

    private final Filter[] filters;

    MockApplication(Map<String, Route> groups) throws ServletException {
        new AnnotatedBeanDefinitionReader(this.context).register(Endpoint.class);
        this.context.registerBean(MplusConfigurer.class, () -> new MplusConfigurer() {
            @Override
            public void addRoutes(Routes routes) {
                groups.forEach(routes::add);
            }
        });
        this.servletContext.setAttribute(WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE, this.context);
        this.context.refresh();
        this.servlet = this.context.getBean(DispatcherServlet.class);
        this.servlet.init(new MockServletConfig(this.servletContext));
        this.filters = new ServletContextInitializerBeans(this.context)
                .stream()
                        .filter(AbstractFilterRegistrationBean.class::isInstance)
                        .map(registration -> ((AbstractFilterRegistrationBean<?>) registration).getFilter())
                        .toArray(Filter[]::new);
    }

    <T> T bean(Class<T> type) {
        return this.context.getBean(type);
    }

    /** Makes this thread one that serves a request, which has an id and a language. */
    void enterRequest() {
        MockHttpServletRequest request = new MockHttpServletRequest(this.servletContext, "GET", "/");
        request.addHeader("Accept-Language", "zh-CN");
        Assert.hasText(PlusPlus.of(request, new MockHttpServletResponse()).requestId(), "No request id");
        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request));
    }

    /** Returns the status of the answer. */
    int get(String path) throws IOException, ServletException {
        MockHttpServletResponse response = new MockHttpServletResponse();
        new MockFilterChain(this.servlet, this.filters)
                .doFilter(new MockHttpServletRequest(this.servletContext, "GET", path), response);
        return response.getStatus();
    }

    @Override
    public void close() {
        this.context.close();
    }

    @RestController
    @EnableAutoConfiguration
    static class Endpoint {

        @GetMapping({"/measured", "/witnessed"})
        void handle(PlusPlus pp) {
            pp.noContent();
        }
    }
}
