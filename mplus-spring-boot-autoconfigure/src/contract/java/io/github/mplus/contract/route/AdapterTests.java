package io.github.mplus.contract.route;

import org.springframework.beans.factory.config.BeanPostProcessor;
import java.util.concurrent.CompletableFuture;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.http.HttpStatus;
import java.util.List;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.junit.jupiter.params.ParameterizedTest;
import io.github.mplus.PlusPlus;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.bind.annotation.RestController;
import org.junit.jupiter.api.Test;
import io.github.mplus.contract.TestServer;
import org.junit.jupiter.params.provider.ValueSource;
/** What Spring's adapter does around a call also holds for a handler whose arguments are all mplus's. */
class AdapterTests {

    @ParameterizedTest
    @ValueSource(classes = {GuardedApi.class, GuardingAdvice.class})
    void modelAttributeMethodsRun(Class<?> guard) {
        try (TestServer server = TestServer.of(guard == GuardedApi.class ? new Class<?>[] {guard} : new Class<?>[] {Api.class, guard})) {
            server.get("/reply").is(403);
            server.get("/returned").is(403);
        }
    }

    @Test
    void theAdaptersSettingsHold() {
        try (TestServer server = TestServer.of(Api.class, Caching.class)) {
            server.get("/reply").is(200).hasHeader("Cache-Control", "max-age=60");
        }
    }

    @Test
    void aResultIsTreatedByItsOwnClassAndStatus() {
        try (TestServer server = TestServer.of(Api.class)) {
            server.get("/any?later=false").is(200, "[1]");
            server.get("/any?later=true").is(200, "[2]");
            server.get("/returned").is(201, "[1]");
        }
    }

    @RestController
    static class Api {
        @GetMapping("/reply")
        void reply(PlusPlus pp) { pp.status(200); }

        @GetMapping("/returned")
        @ResponseStatus(HttpStatus.CREATED)
        List<Integer> returned(PlusPlus pp) { return List.of(1); }

        @GetMapping("/any")
        Object any(PlusPlus pp) { return "true".equals(pp.query("later")) ? CompletableFuture.supplyAsync(() -> List.of(2)) : List.of(1); }
    }

    @RestController
    static class GuardedApi extends Api {
        @ModelAttribute
        void guard() { throw new ResponseStatusException(HttpStatus.FORBIDDEN); }
    }

    @ControllerAdvice
    static class GuardingAdvice {
        @ModelAttribute
        void guard() { throw new ResponseStatusException(HttpStatus.FORBIDDEN); }
    }

    static class Caching implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter) { adapter.setCacheSeconds(60); }
            return bean;
        }
    }
}
