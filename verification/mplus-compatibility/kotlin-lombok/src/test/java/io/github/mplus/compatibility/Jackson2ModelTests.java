package io.github.mplus.compatibility;

import io.github.mplus.contract.TestServer;
import org.junit.jupiter.api.extension.RegisterExtension;

class Jackson2ModelTests extends ModelRules {

    @RegisterExtension
    static final TestServer server = TestServer.of(KotlinApi.class, LombokApi.class)
            .properties("spring.http.converters.preferred-json-mapper=jackson2");

    Jackson2ModelTests() {
        super(server);
    }
}
