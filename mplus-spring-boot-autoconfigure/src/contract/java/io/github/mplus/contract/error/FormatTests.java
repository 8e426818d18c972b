package io.github.mplus.contract.error;

import io.github.mplus.Bind;
import io.github.mplus.BindFailure;
import io.github.mplus.CodeException;
import io.github.mplus.CodeReply;
import io.github.mplus.Data;
import io.github.mplus.ErrorFormat;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.util.Assert;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

class FormatTests {

    @Test
    void thePropertyMakesEveryErrorAProblem() {
        try (TestServer server = TestServer.of(Api.class)
                .properties(
                        "mplus.errors.format=problem",
                        "mplus.messages.404001=no order {id}",
                        "mplus.messages.404=nothing here",
                        "mplus.errors.scope=application")) {
            server.get("/code")
                    .hasHeader("Content-Type", "application/problem+json")
                    .is(
                            404,
                            "{'type':'about:blank','title':'Not Found','status':404,'detail':'no order 7','instance':'/code','code':404001,'data':{'id':7}}");
            server.get("/nope").has(404, "{'status':404,'detail':'nothing here'}");
        }
    }

    @Test
    void oneBeanShapesEveryErrorAndACatchAllOnlyReplacesThe500() {
        try (TestServer server = TestServer.of(Api.class, Fragile.class, CatchAll.class)
                .properties(
                        "mplus.messages.404001=no order", "mplus.errors.scope=application",
                        "mplus.messages.500001.text=oops", "mplus.messages.500001.exceptions=java.lang.Exception")) {
            server.get("/code", "Accept", "application/problem+json").is(404, "{'errno':404001,'fields':0}");
            server.get("/nope").is(404, "{'errno':404,'fields':0}");
            server.get("/bound").is(400, "{'errno':400,'fields':1}");
            server.get("/fails").is(500, "{'errno':500001,'fields':0}");
            server.get("/code", "X-Break", "1").is(500, "{'code':500,'message':'Internal Server Error'}");
        }
    }

    record Person(@NotBlank String name) {}

    static class Envelope implements ErrorFormat {

        @Override
        public Object body(CodeReply reply, HttpServletRequest request) {

            return Data.of("errno", reply.code(), "fields", reply.errors().size());
        }
    }

    static class Fragile extends Envelope {

        @Override
        public MediaType contentType(CodeReply reply, HttpServletRequest request) {
            Assert.isNull(request.getHeader("X-Break"), "broken");
            return MediaType.APPLICATION_JSON;
        }
    }

    /** Must not see bind failures. */
    @RestControllerAdvice(assignableTypes = Api.class)
    static class CatchAll {

        @ExceptionHandler
        void rethrow(Exception ex) throws Exception {
            Assert.isTrue(!(ex instanceof BindFailure), "caught a bind failure");
            throw ex;
        }
    }

    @RestController
    static class Api {

        @GetMapping("/code")
        void code() {
            throw new CodeException(404001, Data.of("id", 7));
        }

        @GetMapping("/bound")
        void bound(@Bind Person person) {}

        @GetMapping("/fails")
        void fails() throws IOException {
            throw new IOException("secret");
        }
    }
}
