package io.github.mplus.contract.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.CodeException;
import io.github.mplus.Codes;
import io.github.mplus.Data;
import io.github.mplus.Messages;
import io.github.mplus.StringCode;
import io.github.mplus.contract.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** A test that fails when a code, its status or its text changes. */
class CodeSnapshotRecipeTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class)
            .properties(
                    "mplus.messages.401001=token required",
                    "mplus.messages.20001.text=account closed",
                    "mplus.messages.20001.status=403");

    private final Messages messages = server.bean(Messages.class);

    @Test
    void theCodesAreThoseThatClientsKnow() {
        assertThat(this.messages.all())
                .map(code -> code.id() + " " + code.status() + " " + code.text())
                .containsExactly(
                        "20001 403 account closed", "401001 401 token required", "OUT_OF_STOCK 409 Only {left} left");
    }

    enum StockError implements StringCode {
        OUT_OF_STOCK;

        @Override
        public String id() {
            return name();
        }

        @Override
        public int status() {
            return 409;
        }

        @Override
        public String text() {
            return "Only {left} left";
        }
    }

    @RestController
    static class Api {

        @PostMapping("/reserve")
        @Codes(types = StockError.class)
        void reserve() {
            throw new CodeException(StockError.OUT_OF_STOCK, Data.of("left", 0));
        }
    }
}
