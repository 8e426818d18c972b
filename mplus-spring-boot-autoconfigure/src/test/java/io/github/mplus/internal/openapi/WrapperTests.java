package io.github.mplus.internal.openapi;

import io.github.mplus.Bind;
import io.github.mplus.contract.TestServer;
import jakarta.validation.constraints.Size;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.openapitools.jackson.nullable.JsonNullable;
import org.openapitools.jackson.nullable.JsonNullableJackson3Module;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.RestController;

/** A wrapper with a deserializer of its own keeps the type and the constraints of its content. */
class WrapperTests {

    @Test
    void aJsonNullableIsItsContentOrNull() {
        try (TestServer server = TestServer.of(Api.class).including("springdoc")) {
            server.get("/v3/api-docs").has(200, """
                    {components:{schemas:{ChangeInput:{properties:{
                    note:{anyOf:[{type:'string',maxLength:40},{type:'null'}]},gift:{type:'boolean'}}}}}}""");
        }
    }

    record Change(JsonNullable<@Size(max = 40) String> note, Optional<Boolean> gift) {}

    @RestController
    static class Api {

        @Bean
        static JsonNullableJackson3Module nullables() {
            return new JsonNullableJackson3Module();
        }

        @PatchMapping("/change")
        void change(@Bind Change change) {}
    }
}
