package io.github.mplus.contract.route;

import io.github.mplus.Before;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import java.util.List;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** The child context of a second {@code DispatcherServlet}, which takes no notice of the application's configurers. */
@Configuration(proxyBeanMethods = false)
@Import({SecondServlet.Api.class, SecondServlet.Signature.class, SecondServlet.Policy.class})
class SecondServlet extends WebMvcConfigurationSupport {

    @Override
    protected void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new HandlerMethodArgumentResolver() {
            @Override
            public boolean supportsParameter(MethodParameter parameter) {
                return parameter.getParameterType() == Caller.class;
            }

            @Override
            public Object resolveArgument(
                    MethodParameter parameter,
                    ModelAndViewContainer model,
                    NativeWebRequest request,
                    WebDataBinderFactory binders) {
                return new Caller("nobody");
            }
        });
    }

    record Caller(String name) {}

    static class Policy {}

    record NeedsPolicy(Policy policy) implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            pp.forbidden();
        }
    }

    @ControllerAdvice
    static class Signature implements ResponseBodyAdvice<String> {

        @Override
        public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converter) {
            return returnType.getParameterType() == String.class;
        }

        @Override
        public String beforeBodyWrite(
                String body,
                MethodParameter returnType,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            return body + ", signed";
        }
    }

    @RestController
    static class Api {

        @GetMapping("/who")
        String who(PlusPlus pp, Caller caller) {
            return pp.method() + " " + caller.name();
        }

        @GetMapping("/guarded")
        @Before(DeclaredStepTests.Deny.class)
        void guarded() {}

        @GetMapping("/own")
        @Before(NeedsPolicy.class)
        void own() {}

        @GetMapping("/grouped")
        void grouped() {}

        @GetMapping("/broken")
        @Before(DeclaredStepTests.Unmakeable.class)
        void broken() {}
    }
}
