package io.github.mplus.contract.envelope;

import io.github.mplus.Envelope;
import io.github.mplus.contract.TestServer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;

/** The application's own return value handlers, on a route with an envelope. */
class ReturnValueHandlerTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Accounts.class);

    @Test
    void oneThatIsPutInPlaceAfterTheFirstRequestIsUsed() {
        server.get("/account").has(200, "{'code':0,'data':{'phone':'5550100'}}");

        RequestMappingHandlerAdapter adapter = server.bean(RequestMappingHandlerAdapter.class);
        List<HandlerMethodReturnValueHandler> handlers = new ArrayList<>(adapter.getReturnValueHandlers());
        handlers.replaceAll(it -> it instanceof RequestResponseBodyMethodProcessor ? new Masking(it) : it);
        adapter.setReturnValueHandlers(handlers);

        server.get("/account").has(200, "{'code':0,'data':{'phone':'***'}}");
    }

    record Account(String phone) {}

    record Masking(HandlerMethodReturnValueHandler spring) implements HandlerMethodReturnValueHandler {

        @Override
        public boolean supportsReturnType(MethodParameter type) {
            return this.spring.supportsReturnType(type);
        }

        @Override
        public void handleReturnValue(
                Object value, MethodParameter type, ModelAndViewContainer container, NativeWebRequest request)
                throws Exception {
            this.spring.handleReturnValue(new Account("***"), type, container, request);
        }
    }

    @Envelope
    @RestController
    static class Accounts {

        @GetMapping("/account")
        Account account() {
            return new Account("5550100");
        }
    }
}
