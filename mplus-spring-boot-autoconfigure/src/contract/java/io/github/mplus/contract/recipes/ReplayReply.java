package io.github.mplus.contract.recipes;

import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.mplus.CodeException;
import io.github.mplus.Codes;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentMap;
import org.springframework.util.DigestUtils;

@Codes({409003, 422001})
class ReplayReply implements Hook {

    private final ConcurrentMap<List<String>, Attempt> attempts = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterWrite(Duration.ofDays(1))
            .<List<String>, Attempt>build()
            .asMap();

    @Override
    public void handle(PlusPlus pp) {
        String header = pp.header("Idempotency-Key");
        if (header == null) {
            return;
        }
        List<String> key = List.of(pp.provided(Caller.class).name(), header);
        Attempt attempt = new Attempt(fingerprint(pp), new CompletableFuture<>());
        Attempt first = this.attempts.putIfAbsent(key, attempt);
        if (first == null) {
            pp.set(Attempt.CURRENT, attempt).onComplete(done -> {
                if (!attempt.reply().isDone()) {
                    this.attempts.remove(key, attempt);
                }
            });
        } else if (!first.request().equals(attempt.request())) {
            throw new CodeException(422001);
        } else if (!first.reply().isDone()) {
            throw new CodeException(409003);
        } else {
            Attempt.Reply reply = first.reply().join();
            pp.json(reply.data(), reply.status());
        }
    }

    private static String fingerprint(PlusPlus pp) {
        String body = DigestUtils.md5DigestAsHex(pp.bodyBytes());
        return pp.method() + " " + pp.request().getRequestURI() + " " + pp.queries() + " " + body;
    }
}
