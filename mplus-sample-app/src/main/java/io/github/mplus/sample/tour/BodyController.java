package io.github.mplus.sample.tour;

import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.Data;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RestController;

/** A body can be read any number of times. */
@RestController
class BodyController {

    @PostMapping("/webhook")
    @Before(HashBody.class)
    Data webhook(@Bind(from = Bind.Source.BODY) Notice notice, @RequestAttribute String sha256) {
        return Data.of("sha256", sha256, "event", notice.event());
    }

    @PostMapping("/echo")
    @Before(HashBody.class)
    Data echo(PlusPlus pp) {
        return Data.of("json", pp.bodyAs(Object.class));
    }

    record Notice(@Nullable String event) {}

    /** Sees the exact bytes, as a check of a webhook's signature must. */
    static class HashBody implements Hook {

        @Override
        public void handle(PlusPlus pp) throws NoSuchAlgorithmException {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(pp.bodyBytes());
            pp.set("sha256", HexFormat.of().formatHex(hash));
        }
    }
}
