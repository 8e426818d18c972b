package io.github.mplus.contract.spa;

import static io.github.mplus.contract.spa.PrefixedAppTests.BROWSER;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.contract.TestServer;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An app at the root of a servlet that has a context path and a path of its own. */
class RootAppTests {

    @RegisterExtension
    static final TestServer server = TestServer.of()
            .properties(
                    "mplus.spa.enabled=true",
                    "mplus.spa.location=classpath:/spa/site",
                    "mplus.errors.scope=application",
                    "server.servlet.context-path=/context",
                    "spring.mvc.servlet.path=/mvc");

    @ParameterizedTest
    @ValueSource(strings = {"", "/", "/orders/7", "/apiary"})
    void thePageIsBelowBothPaths(String path) {
        server.get("/context/mvc" + path, "Accept", BROWSER)
                .says(200, "<title>site</title>")
                .hasHeader("Cache-Control", "no-cache");
    }

    @Test
    void theAppsFilesAndSpringBootsStaticFilesAreBothServed() {
        server.get("/context/mvc/site.js").says(200, "site");
        server.get("/context/mvc/shop/TERMS", "Accept", BROWSER).says(200, "terms");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api", "/api/orders/7", "/favicon.ico"})
    void whatIsDeclinedHasTheApplicationsErrorFormat(String path) {
        server.get("/context/mvc" + path, "Accept", BROWSER).has(404, "{'code':404}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/../outside.txt",
                "/%2e%2e/outside.txt",
                "/%252e%252e/outside.txt",
                "/..%2Foutside.txt",
                "/..%5Coutside.txt",
                "/..;/outside.txt",
                "/a/../../outside.txt",
                "/a/../../mvc/../outside.txt",
                "//spa/outside.txt",
                "/classpath:spa/outside.txt",
                "/site.js%00.txt"
            })
    void thereIsNoWayOutOfTheLocation(String path) throws IOException {
        assertThat(server.raw("GET /context/mvc" + path, "Accept: " + BROWSER))
                .startsWith("HTTP/1.1 4")
                .doesNotContain("not for clients");
    }
}
