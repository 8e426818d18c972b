package io.github.mplus.contract.envelope;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonView;
import io.github.mplus.CodeReply;
import io.github.mplus.Data;
import io.github.mplus.Envelope;
import io.github.mplus.ErrorFormat;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.MappingJacksonValue;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Results, advice and formats for a request to choose among, each result both bare and in an envelope. */
final class Composed {

    static final Staff ANN = new Staff("安 \"Ann\" \\", 9007199254740993L, "4111");

    private Composed() {}

    abstract static class Handlers {

        @GetMapping("/record")
        Staff record() {
            return ANN;
        }

        @GetMapping("/viewed")
        @JsonView(Open.class)
        List<Staff> viewed() {
            return List.of(ANN, ANN);
        }

        @GetMapping("/entity")
        ResponseEntity<?> entity() {
            return ResponseEntity.ok(ANN);
        }

        @GetMapping("/typed")
        List<Results.Shape> typed() {
            return List.of(new Results.Circle(1));
        }

        @GetMapping("/map")
        Map<String, Object> map() {
            return Map.of("boss", ANN);
        }

        @GetMapping("/optional")
        Optional<Staff> optional() {
            return Optional.of(ANN);
        }

        @GetMapping("/later")
        Callable<Object> later() {
            return () -> ANN;
        }

        @GetMapping("/number")
        BigDecimal number() {
            return new BigDecimal("0.10");
        }

        @GetMapping("/text")
        String text() {
            return "卡 4111 {\"a\":1}";
        }

        @GetMapping("/none")
        List<Staff> none() {
            return List.of();
        }
    }

    interface Open {}

    interface Internal {}

    record Staff(
            @JsonView(Open.class) String name,
            @JsonView(Internal.class) long salary,
            @JsonView(Open.class) String card) {}

    @RestController
    @RequestMapping("/bare")
    static class Bare extends Handlers {}

    @RestController
    @RequestMapping("/wrapped")
    @Envelope
    static class Wrapped extends Handlers {}

    /** Comes after all of the application's beans and mplus's, as the advice of another starter does. */
    @ControllerAdvice
    static class Advice implements ResponseBodyAdvice<Object> {

        @Override
        public boolean supports(MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
            return true;
        }

        @Override
        @SuppressWarnings("removal")
        public Object beforeBodyWrite(
                Object body,
                MethodParameter returned,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            if (is("mask") && body instanceof String text) {
                return text.replace("4111", "****");
            }
            if (is("mask") && body instanceof Staff staff) {
                return new Staff(staff.name(), 0, "****");
            }
            if (is("view") && converter.getSimpleName().contains("Jackson2")) {
                MappingJacksonValue viewed = new MappingJacksonValue(body);
                viewed.setSerializationView(Open.class);
                return viewed;
            }
            return body;
        }

        /** Spring 7 asks this for Jackson 3. */
        public Map<String, Object> determineWriteHints(
                Object body,
                MethodParameter returned,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> converter) {
            return is("view") ? Map.of(JsonView.class.getName(), Open.class) : null;
        }

        private static boolean is(String advice) {
            ServletRequestAttributes current =
                    (ServletRequestAttributes) RequestContextHolder.currentRequestAttributes();
            return advice.equals(current.getRequest().getHeader("X-Advice"));
        }
    }

    /** Registers the advice last, and a converter for XML that shows everything. */
    static class Late implements BeanDefinitionRegistryPostProcessor, BeanPostProcessor {

        @Override
        public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry beans) {
            beans.registerBeanDefinition("lateAdvice", new RootBeanDefinition(Advice.class));
        }

        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter) {
                List<HttpMessageConverter<?>> converters = new ArrayList<>(adapter.getMessageConverters());
                converters.add(new Xml());
                adapter.setMessageConverters(converters);
            }
            return bean;
        }
    }

    static class Xml extends AbstractHttpMessageConverter<Object> {

        Xml() {
            super(MediaType.APPLICATION_XML);
        }

        @Override
        protected boolean supports(Class<?> type) {
            return true;
        }

        @Override
        protected Object readInternal(Class<?> type, HttpInputMessage input) {
            throw new UnsupportedOperationException();
        }

        @Override
        protected void writeInternal(Object value, HttpOutputMessage output) throws IOException {
            output.getBody().write(("<all>" + value + "</all>").getBytes(UTF_8));
        }
    }

    static class Formats implements ErrorFormat {

        @Override
        public Object body(CodeReply reply, HttpServletRequest request) {
            Object data = reply.data();
            return switch (reply.status() == 200 ? request.getHeader("X-Format") : "map") {
                case "record" -> new Plain<>(0, data);
                case "nested" -> new Plain<>(0, new Plain<>(1, data));
                case "mapped" -> new Extras(Map.of("data", data));
                case "counted" -> new Counted(data);
                case "lean" -> new Lean(0, data);
                case "unwrapped" -> new Unwrapped(0, data);
                case "discreet" -> new Discreet(data);
                case "rows" -> Data.of("rows", List.of(data));
                case "typed" -> new Typed(List.of(data));
                default -> Data.of("code", reply.code(), "data", data);
            };
        }

        record Plain<T>(int code, T data) {}

        record Extras(Map<String, Object> extras) {}

        record Counted(Object data) {

            @JsonProperty
            int count() {
                return this.data instanceof List<?> rows ? rows.size() : -1;
            }
        }

        record Lean(
                int code,
                @JsonInclude(JsonInclude.Include.NON_EMPTY) Object data) {}

        record Unwrapped(
                int code, @JsonUnwrapped(prefix = "x_") Object data) {}

        record Discreet(
                @JsonIgnoreProperties({"card", "salary"}) Object data) {}

        record Typed(List<Object> rows) {}
    }
}
