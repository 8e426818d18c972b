package io.github.mplus.contract.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.contract.TestServer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueHookTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(
                    ValueHooks.Api.class, ValueHooks.Plain.class, ValueHooks.Setup.class, Journal.class)
            .properties("mplus.messages.401001=token required");

    @BeforeEach
    void forget() {
        journal();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/often", "/group/often"})
    void itRunsOnceHoweverOftenItIsNamed(String path) {
        server.get(path).isText(200, "ann ann ann");
        assertThat(journal()).containsExactly("who", "asked ann", "handler");
    }

    @Test
    void eachRequestHasItsOwnValue() {
        server.get("/often", "X-Name", "bo").isText(200, "bo bo bo");
        server.get("/often", "X-Name", "cy").isText(200, "cy cy cy");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/asked",
                "/caught",
                "/middleware",
                "/in-handler",
                "/later",
                "/function",
                "/intercepted",
                "/attribute"
            })
    void itRunsWhenItIsAskedFor(String path) {
        server.get(path).is(200);
        assertThat(journal()).containsExactly("who", "asked ann", "handler");
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                        "/often",
                        "/group/often",
                        "/asked",
                        "/caught",
                        "/middleware",
                        "/in-handler",
                        "/later",
                        "/function",
                        "/intercepted",
                        "/attribute")
                .flatMap(path -> Stream.of(
                        Arguments.of(path, "reply", 403),
                        Arguments.of(path, "code", 401),
                        Arguments.of(path, "status", 402),
                        Arguments.of(path, "error", 410),
                        Arguments.of(path, "redirect", 302)));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void nobodyGoesOnPastItsRefusal(String path, String how, int status) {
        server.get(path, "X-Refuse", how).is(status);
        assertThat(journal()).containsExactly("who");
        assertThat(server.log()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"reply, 403", "code, 401", "status, 402", "output, 402", "error, 410"})
    void aHandlerThatCatchesTheRefusalCannotSendASuccess(String how, int status) {
        for (String path : List.of("/defiant", "/defiant/later")) {
            assertThat(server.get(path, "X-Refuse", how).is(status).text()).doesNotContain("secret");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/often", "/asked", "/in-handler", "/later", "/defiant"})
    void whatItHasWrittenIsTheWholeReply(String path) {
        server.get(path, "X-Refuse", "output").isText(402, "pay");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/often", "/asked", "/caught", "/in-handler", "/later"})
    void itsCheckedExceptionReachesTheExceptionHandlers(String path) {
        server.get(path, "X-Refuse", "checked").isText(423, "locked");
    }

    @Test
    void aCycleIsLoggedWithItsHooks() {
        server.get("/cycle").is(500);
        assertThat(server.problems())
                .singleElement()
                .satisfies(event -> assertThat(event.getThrowableProxy().getMessage())
                        .containsSubsequence("Hen", "->", "Egg", "->", "Hen"));
    }

    @Test
    void itsValueOutlastsAForward() {
        server.get("/forward").isText(200, "ann ann ann");
        assertThat(journal()).containsExactly("who", "asked ann", "handler");
    }

    @Test
    void itRunsAgainWhereAForwardChangesWhatItHasRead() {
        server.get("/shops/1/as/2").isText(200, "owner of 2");
        assertThat(journal()).containsExactly("shop 1", "shop 2");
        server.get("/shops/1/as/1").isText(200, "owner of 1");
        assertThat(journal()).containsExactly("shop 1");
    }

    @Test
    void instancesThatAreSetUpDifferentlyBothRun() {
        server.get("/keys/inner/door", "outer", "1", "inner", "1").isText(200, "open");
        assertThat(journal()).containsExactly("outer", "inner");
        server.get("/keys/inner/door", "outer", "1").is(403);
    }

    @Test
    void aCompletionHookHasTheValue() {
        server.get("/completed").is(200);
        assertThat(journal()).containsExactly("who", "completed ann");
    }

    private static List<String> journal() {
        return server.bean(Journal.class).take();
    }
}
