package io.github.mplus.contract.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.PlusPlus;
import io.github.mplus.contract.TestServer;
import io.github.mplus.test.MockExchange;
import jakarta.servlet.ServletContext;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class ClientIpTests {

    private static final String[] FORWARDED = {
        "X-Forwarded-For", "198.51.100.9, 203.0.113.7", "X-Real-IP", "203.0.113.8"
    };

    @Test
    void forwardedHeadersAreIgnoredByDefault() {
        try (TestServer server = TestServer.of(Api.class).properties("server.forward-headers-strategy=none")) {
            server.get("/ip", FORWARDED).isText(200, "127.0.0.1");
        }
    }

    @ParameterizedTest
    @CsvSource({"127\\.0\\.0\\.1,203.0.113.7", "10\\.0\\.0\\.1,127.0.0.1"})
    void tomcatBelievesOnlyATrustedProxy(String trusted, String client) {

        try (TestServer server = TestServer.of(Api.class)
                .properties(
                        "server.forward-headers-strategy=native",
                        "server.tomcat.remoteip.internal-proxies=" + trusted)) {
            Assumptions.assumeTrue(
                    server.bean(ServletContext.class).getServerInfo().contains("Tomcat"));
            server.get("/ip", FORWARDED).isText(200, client);
        }
    }

    @ParameterizedTest
    @CsvSource({"203.0.113.9:5100,203.0.113.9", "[2001:db8::7]:443,2001:db8::7", "[::1],::1", "2001:db8::7,2001:db8::7"
    })
    void theAddressHasNoPortOrBrackets(String remote, String address) {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setRemoteAddr(remote);
        assertThat(MockExchange.of(request).plusPlus().clientIp()).isEqualTo(address);
    }

    @RestController
    static class Api {

        @GetMapping("/ip")
        String ip(PlusPlus pp) {
            return pp.clientIp();
        }
    }
}
