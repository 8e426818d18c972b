package io.github.mplus.contract.adopting;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.mplus.Bind;
import io.github.mplus.contract.TestServer;
import io.github.mplus.contract.adopting.Existing.Result;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The guide's query model, as Spring binds it and as mplus does. */
class QueryModelTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Plain.class, Bound.class);

    @Test
    void anAliasKeepsTheJavaNameThatClientsSend() {
        String found = server.get("/before/pets?petName=Rex&tags=a&tags=b&age=3")
                .has(200, "{'data':{'pet_name':'Rex'}}")
                .text();
        server.get("/pets?petName=Rex&tags=a&tags=b&age=3").isText(200, found);
    }

    @Test
    void withoutItTheJavaNameIsIgnored() {
        server.get("/unaliased?petName=Rex").has(200, "{'data':{'pet_name':null}}");
    }

    @Test
    void aCommaNoLongerSplitsText() {
        server.get("/before/pets?tags=a,b").has(200, "{'data':{'tags':['a','b']}}");
        server.get("/pets?tags=a,b").has(200, "{'data':{'tags':['a,b']}}");
    }

    @Test
    void constraintsHoldWhereThereWasNoValid() {
        server.get("/before/pets?age=-1").is(200);
        server.get("/pets?age=-1").rejects("age");
    }

    record PetFilter(
            @JsonProperty("pet_name") @JsonAlias("petName") String petName,
            List<String> tags,
            @Min(0) Integer age) {}

    record Unaliased(@JsonProperty("pet_name") String petName) {}

    @RestController
    static class Plain {

        @GetMapping("/before/pets")
        Result<PetFilter> search(PetFilter filter) {
            return Result.ok(filter);
        }
    }

    @RestController
    static class Bound {

        @GetMapping("/pets")
        Result<PetFilter> search(@Bind PetFilter filter) {
            return Result.ok(filter);
        }

        @GetMapping("/unaliased")
        Result<Unaliased> unaliased(@Bind Unaliased filter) {
            return Result.ok(filter);
        }
    }
}
