package io.github.mplus.contract.adopting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.Multipart;
import io.github.mplus.contract.TestServer;
import io.github.mplus.contract.adopting.Existing.Pet;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.util.DigestUtils;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.ContentCachingRequestWrapper;

/** The guide's hook that reads the body ahead of the handler, in place of a filter that caches it. */
class BodyFilterTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Signatures.class);

    private static final String REX = "{ \"id\":1, \"pet_name\":\"Rex\" }";

    private static final String[] SIGNED = {"X-Signature", DigestUtils.md5DigestAsHex(REX.getBytes(UTF_8))};

    @Test
    void theHookAndTheHandlerBothReadTheBody() {
        server.json("/callback", REX, SIGNED).is(200, REX);
        server.json("/callback", REX.replace('1', '2'), SIGNED).is(401);
    }

    @Test
    void theOldFilterCanStayMeanwhile() {
        try (TestServer cached = TestServer.of(Api.class, Signatures.class, Caching.class)) {
            cached.json("/callback", REX, SIGNED).is(200, REX);
            await().untilAsserted(
                            () -> assertThat(cached.bean(Caching.class).bodies).containsExactly(REX));
        }
    }

    @Test
    void anUploadIsRefused() {
        server.multipart("/upload", Multipart.of("pet_name", "Rex"), SIGNED).is(415);
    }

    /** Stands in for a keyed signature. */
    static class Signatures {

        boolean match(byte[] body, String signature) {
            return DigestUtils.md5DigestAsHex(body).equals(signature);
        }
    }

    static class CheckSignature implements Hook {

        private final Signatures signatures;

        CheckSignature(Signatures signatures) {
            this.signatures = signatures;
        }

        @Override
        public void handle(PlusPlus pp) {
            if (!this.signatures.match(pp.bodyBytes(), pp.header("X-Signature", ""))) {
                pp.unauthorized();
            }
        }
    }

    static class Caching implements Filter {

        private final List<String> bodies = new CopyOnWriteArrayList<>();

        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            ContentCachingRequestWrapper cached = new ContentCachingRequestWrapper((HttpServletRequest) request, 1024);
            chain.doFilter(cached, response);
            this.bodies.add(cached.getContentAsString());
        }
    }

    @RestController
    @Before(CheckSignature.class)
    static class Api {

        @PostMapping("/callback")
        Pet callback(@RequestBody Pet pet) {
            return pet;
        }

        @PostMapping("/upload")
        Pet upload(@Bind Pet pet) {
            return pet;
        }
    }
}
