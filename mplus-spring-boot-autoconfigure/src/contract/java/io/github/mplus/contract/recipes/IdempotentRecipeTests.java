package io.github.mplus.contract.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.mplus.Bind;
import io.github.mplus.Envelope;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.validation.constraints.Min;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** A request that is sent again gets its first reply. */
class IdempotentRecipeTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Users.class)
            .properties(
                    "mplus.messages.401001=token required",
                    "mplus.messages.409003=in progress",
                    "mplus.messages.422001=key used for another request");

    private static final String TEN = "{\"amount\":10}";

    @Test
    void anImmediateRetryGetsTheFirstReply() {
        for (int i = 0; i < 20; i++) {
            Answer first = send("/payments", TEN, "demo", "retry-" + i).has(201, "{'code':0,'data':{'amount':10}}");
            send("/payments", TEN, "demo", "retry-" + i).isText(201, first.text());
        }
    }

    @Test
    void eachUserHasKeysOfTheirOwn() {
        String anns = send("/payments", TEN, "demo", "shared").is(201).text();
        assertThat(send("/payments", TEN, "guest", "shared").is(201).text()).isNotEqualTo(anns);
    }

    @Test
    void aRequestWithoutAKeyRunsEachTime() {
        String first = server.json("/payments", TEN, "X-Token", "demo").is(201).text();
        assertThat(server.json("/payments", TEN, "X-Token", "demo").is(201).text())
                .isNotEqualTo(first);
    }

    @Test
    void aKeyServesOnlyOneRequest() {
        send("/payments", TEN, "demo", "reused").is(201);
        send("/payments", "{\"amount\":11}", "demo", "reused").has(422, "{'code':422001}");
    }

    @Test
    void aFailureFreesItsKey() {
        send("/payments", "{\"amount\":0}", "demo", "mended").rejects("amount");
        await().untilAsserted(() -> send("/payments", TEN, "demo", "mended").is(201));
    }

    @Test
    void aRetryWhileTheFirstRequestRunsIsToldToWait() {
        Api api = server.bean(Api.class);
        CompletableFuture<Answer> first = CompletableFuture.supplyAsync(() -> send("/slow", "", "demo", "slow"));
        await().until(api.started::isDone);
        send("/slow", "", "demo", "slow").has(409, "{'code':409003}");
        api.finished.complete(ResponseEntity.accepted().body(new Receipt(0, 5)));
        String reply = first.join().is(202).text();
        send("/slow", "", "demo", "slow").isText(202, reply);
    }

    private static Answer send(String path, String json, String token, String key) {
        return server.json(path, json, "X-Token", token, "Idempotency-Key", key);
    }

    record Payment(@Min(1) int amount) {}

    record Receipt(int number, int amount) {}

    @RestController
    @Envelope
    static class Api {

        private final AtomicInteger numbers = new AtomicInteger();

        private final CompletableFuture<Void> started = new CompletableFuture<>();

        private final CompletableFuture<ResponseEntity<Receipt>> finished = new CompletableFuture<>();

        @PostMapping("/payments")
        @Idempotent
        @ResponseStatus(HttpStatus.CREATED)
        Receipt pay(@Bind @RequestBody Payment payment) {
            return new Receipt(this.numbers.incrementAndGet(), payment.amount());
        }

        @PostMapping("/slow")
        @Idempotent
        CompletableFuture<ResponseEntity<Receipt>> slow() {
            this.started.complete(null);
            return this.finished;
        }
    }
}
