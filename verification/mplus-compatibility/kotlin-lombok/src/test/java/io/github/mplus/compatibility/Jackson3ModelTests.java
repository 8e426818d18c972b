package io.github.mplus.compatibility;

import io.github.mplus.contract.TestServer;
import org.junit.jupiter.api.extension.RegisterExtension;

class Jackson3ModelTests extends ModelRules {

    @RegisterExtension
    static final TestServer server = TestServer.of(KotlinApi.class, LombokApi.class);

    Jackson3ModelTests() {
        super(server);
    }
}
