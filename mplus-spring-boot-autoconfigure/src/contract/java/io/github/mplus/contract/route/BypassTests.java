package io.github.mplus.contract.route;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.Hook;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.ValueHook;
import io.github.mplus.contract.StartupWarnings;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.constraints.NotBlank;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** However Spring MVC is set up, a handler runs with its hooks and its own model, or not at all. */
class BypassTests {

    @ParameterizedTest
    @ValueSource(classes = {OneAdapter.class, EarlierAdapter.class})
    void aServletThatGoesPastTheAdapterFailsOnlyTheRoutesThatNeedIt(Class<?> setup) {
        try (TestServer server = TestServer.of(Api.class, setup)) {
            server.get("/guarded").is(500);
            server.get("/model?name=").is(500);
            assertThat(server.bean(Api.class).calls).hasValue(0);
            assertThat(server.problems())
                    .hasSize(2)
                    .allMatch(event -> event.getThrowableProxy().getMessage().contains("detect all adapters"));
            server.get("/open").isText(200, "open");
        }
    }

    @Test
    void anAdapterThatAsksNoConfigurerStillLeavesTheParametersToMplus() {
        try (TestServer server = TestServer.of(Library.class, LibraryApi.class, StartupWarnings.class)) {
            server.json("/library/pets?petName=", "{\"pet_name\":\"Rex\"}").is(200, "{'pet_name':'Rex'}");
            server.json("/library/pets", "{}").rejects("pet_name");
            server.get("/library/guarded").is(403);
            assertThat(server.bean(StartupWarnings.class).messages()).isEmpty();
        }
    }

    @Test
    void aModelThatAJdkProxyHidesGetsAWarningAndFailsItsRequests() {
        try (TestServer server = TestServer.of(Hidden.class, StartupWarnings.class)) {
            server.json("/hidden", "{}").is(500);
            assertThat(server.bean(StartupWarnings.class).messages().get(0))
                    .contains("Generated#add", "hides @Bind", "interface");
        }
    }

    @Test
    void withoutMplusSpringFillsNoModel() {
        try (TestServer off = TestServer.of(Api.class).properties("mplus.enabled=false")) {
            off.get("/model?petName=").is(500);
            off.json("/drop-in", "{}").is(500);
            assertThat(off.bean(Api.class).calls).hasValue(0);
        }
    }

    @Test
    void hooksThatAreEqualAtStartUpBothRunUnlessTheyCannotComeToDiffer() {
        try (TestServer server = TestServer.of(Api.class, Groups.class)) {
            Groups groups = server.bean(Groups.class);
            groups.users.addAll(List.of("ann", "root"));
            groups.admins.add("root");
            groups.vault.locked = true;
            server.get("/staff/admin", "X-Key", "ann").is(403);
            server.get("/staff/admin", "X-Key", "root").is(200);
            server.get("/bank/vault").is(403);
            server.get("/paid/calls").is(200);
            assertThat(groups.charges).hasValue(1);
        }
    }

    record Pet(@JsonProperty("pet_name") @NotBlank String petName) {}

    static class Deny implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            pp.forbidden();
        }
    }

    @RestController
    static class Api {

        final AtomicInteger calls = new AtomicInteger();

        @GetMapping("/guarded")
        @Before(Deny.class)
        void guarded() {
            this.calls.incrementAndGet();
        }

        @GetMapping("/model")
        void model(@Bind Pet pet) {
            this.calls.incrementAndGet();
        }

        @PostMapping("/drop-in")
        void dropIn(@Bind @RequestBody Pet pet) {
            this.calls.incrementAndGet();
        }

        @GetMapping({"/open", "/staff/admin", "/bank/vault", "/paid/calls"})
        String open() {
            return "open";
        }
    }

    static class OneAdapter {

        @Bean
        DispatcherServlet dispatcherServlet() {
            DispatcherServlet servlet = new DispatcherServlet();
            servlet.setDetectAllHandlerAdapters(false);
            servlet.setDetectAllHandlerMappings(false);
            return servlet;
        }
    }

    static class EarlierAdapter extends RequestMappingHandlerAdapter implements PriorityOrdered {

        EarlierAdapter() {
            setOrder(HIGHEST_PRECEDENCE);
        }
    }

    @RequestMapping("/library")
    @ResponseBody
    static class LibraryApi {

        @PostMapping("/pets")
        Pet add(@Bind Pet pet) {
            return pet;
        }

        @GetMapping("/guarded")
        @Before(Deny.class)
        void guarded() {}
    }

    /** Brings its own mapping, inside another bean, and its own adapter, as Spring Data REST does. */
    static class Library implements HandlerMapping, Iterable<HandlerMapping>, Ordered {

        private final RequestMappingHandlerMapping mapping = new RequestMappingHandlerMapping() {
            @Override
            protected boolean isHandler(Class<?> type) {
                return type == LibraryApi.class;
            }
        };

        Library(ApplicationContext context) {
            this.mapping.setApplicationContext(context);
            this.mapping.afterPropertiesSet();
        }

        @Bean
        static RequestMappingHandlerAdapter libraryAdapter(
                @Qualifier("requestMappingHandlerAdapter") RequestMappingHandlerAdapter main) {
            RequestMappingHandlerAdapter adapter = new RequestMappingHandlerAdapter();
            adapter.setMessageConverters(main.getMessageConverters());
            adapter.setOrder(0);
            return adapter;
        }

        @Override
        public HandlerExecutionChain getHandler(HttpServletRequest request) throws Exception {
            return this.mapping.getHandler(request);
        }

        @Override
        public Iterator<HandlerMapping> iterator() {
            return List.<HandlerMapping>of(this.mapping).iterator();
        }

        @Override
        public int getOrder() {
            return 1;
        }
    }

    @RestController
    interface Generated {

        @PostMapping("/hidden")
        void add(@RequestBody Pet pet);
    }

    static class Hidden {

        @Bean
        Generated generated() {
            Generated target = new Generated() {
                @Override
                public void add(@Bind Pet pet) {}
            };
            return (Generated) new ProxyFactory(target).getProxy();
        }
    }

    static class Groups implements MplusConfigurer {

        final Set<String> users = ConcurrentHashMap.newKeySet();

        final Set<String> admins = ConcurrentHashMap.newKeySet();

        final Door vault = new Door();

        final AtomicInteger charges = new AtomicInteger();

        @Override
        public void addRoutes(Routes routes) {
            routes.add("/staff", Route.create().before(new ApiKey(this.users)));
            routes.add("/staff/admin", Route.create().before(new ApiKey(this.admins)));
            routes.add("/bank", Route.create().before(new Door()));
            routes.add("/bank/vault", Route.create().before(this.vault));
            routes.add("/paid", Route.create().before(new Charge(this.charges, "basic", 1000)));
            routes.add("/paid/calls", Route.create().before(new Charge(this.charges, new String("basic"), 1000)));
        }
    }

    record ApiKey(Set<String> keys) implements ValueHook<String> {

        @Override
        public String value(PlusPlus pp) {
            if (!this.keys.contains(pp.header("X-Key"))) {
                pp.forbidden();
            }
            return "key";
        }
    }

    static class Door implements ValueHook<String> {

        volatile boolean locked;

        @Override
        public String value(PlusPlus pp) {
            if (this.locked) {
                pp.forbidden();
            }
            return "door";
        }
    }

    record Charge(AtomicInteger charges, String plan, long cents) implements ValueHook<Integer> {

        @Override
        public Integer value(PlusPlus pp) {
            return this.charges.incrementAndGet();
        }
    }
}
