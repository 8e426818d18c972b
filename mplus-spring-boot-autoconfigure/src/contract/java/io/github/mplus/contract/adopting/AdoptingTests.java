package io.github.mplus.contract.adopting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.contract.Answer;
import io.github.mplus.contract.StartupWarnings;
import io.github.mplus.contract.TestServer;
import io.github.mplus.contract.adopting.Existing.Admin;
import io.github.mplus.contract.adopting.Existing.Errors;
import io.github.mplus.contract.adopting.Existing.Interceptors;
import io.github.mplus.contract.adopting.Existing.Pets;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Holds each step of {@code docs/adopting.md} against the application without mplus. */
class AdoptingTests {

    @RegisterExtension
    static final TestServer before = TestServer.of(Pets.class, Admin.class, Errors.class, Interceptors.class)
            .including("springdoc")
            .without("mplus");

    private static final String PETS = "/owners/7/pets";

    private static final String REX = "{\"id\":1,\"pet_name\":\"Rex\"}";

    private static final String LARGE = "{\"pet_name\":\"" + "x".repeat(2000) + "\"}";

    private static final String[] ENGLISH = {"Accept-Language", "en"};

    private static final String[] TOKEN = {"X-Token", "demo"};

    @Test
    void theStarterAloneChangesNoAnswer() {
        try (TestServer after = TestServer.of(Pets.class, Admin.class, Errors.class, Interceptors.class)) {
            same(after, 200, server -> server.json(PETS, REX));
            same(after, 400, server -> server.json(PETS, "{}", ENGLISH));
            same(after, 500, server -> server.json(PETS, "{"));
            same(after, 401, server -> server.get("/admin/me"));
            same(after, 200, server -> server.get("/admin/me", TOKEN));
        }
    }

    @Test
    void theDropInKeepsSuccessesAndAnswersFaultsItself() {
        try (TestServer after = TestServer.of(Moved.DropIn.class, Errors.class, StartupWarnings.class)
                .properties("mplus.body.max-size=1KB")) {
            same(after, 200, server -> server.json(PETS + "?pet_name=Tom", REX));
            after.json(PETS, "{}", ENGLISH).is(400, """
                    {'code':400,'message':'Some values are not valid',
                     'errors':[{'field':'pet_name','rule':'NotBlank','message':'must not be blank'}]}""");
            after.json(PETS, "{").has(400, "{'code':400}");
            before.json(PETS, LARGE).is(200);
            after.json(PETS, LARGE).is(413);
            assertThat(after.bean(StartupWarnings.class).messages())
                    .singleElement()
                    .asString()
                    .contains("MethodArgumentNotValidException", "DropIn#add");
        }
    }

    @Test
    void theBridgeKeepsFieldErrorsUnderTheirJsonNames() {
        String reply =
                "{'code':400,'msg':'invalid request','fieldErrors':[{'field':'%s','message':'must not be blank'}]}";
        try (TestServer after = TestServer.of(Moved.DropIn.class, Moved.BridgedErrors.class)) {
            before.json(PETS, "{}", ENGLISH).is(400, reply.formatted("petName"));
            after.json(PETS, "{}", ENGLISH).is(400, reply.formatted("pet_name"));
            after.json(PETS, "{").is(400, "{'code':400,'msg':'invalid request','fieldErrors':[]}");
        }
    }

    @Test
    void aPatchIsValidatedUnlessThatIsTurnedOff() {
        try (TestServer after = TestServer.of(Moved.DropIn.class, Errors.class)) {
            patch(after, "/validated/1").rejects("pet_name");
            same(after, 200, server -> patch(server, "/pets/1"));
        }
    }

    @Test
    void bindAloneAlsoReadsThePathAndTheQueryUnlessItIsNarrowed() {
        try (TestServer after = TestServer.of(Moved.Alone.class, Errors.class)) {
            before.json(PETS, REX).has(200, "{'data':{'id':1}}");
            after.json(PETS, REX).has(200, "{'data':{'id':7}}");
            before.send("POST", PETS + "?pet_name=Rex", BodyPublishers.noBody()).is(500);
            after.send("POST", PETS + "?pet_name=Rex", BodyPublishers.noBody()).has(200, "{'data':{'pet_name':'Rex'}}");
            after.form(PETS, "pet_name=Rex").is(200);

            after.send("PUT", PETS, "application/json", REX.getBytes(UTF_8)).has(200, "{'data':{'id':1}}");
            after.send("PUT", PETS + "?pet_name=Rex", "application/json", new byte[0])
                    .rejects("pet_name");
        }
    }

    @Test
    void theSchemaOfARequestGainsInput() {
        assertThat(requestSchema(before)).isEqualTo(Map.of("$ref", "#/components/schemas/Pet"));
        try (TestServer after = TestServer.of(Moved.DropIn.class).including("springdoc")) {
            assertThat(requestSchema(after)).isEqualTo(Map.of("$ref", "#/components/schemas/PetInput"));
            assertThat(after.get("/v3/api-docs").<String>at("$.components.schemas.ResultPet.properties.data.$ref"))
                    .isEqualTo("#/components/schemas/Pet");
        }
    }

    @Test
    void aCatchAllSwallowsCodesUntilTheyComeFirst() {
        String[] codes = {"mplus.messages.404001=Can't find pet {id}", "mplus.errors.names.message=msg"};
        String caught = "{'code':500,'msg':'system error','fieldErrors':[]}";
        try (TestServer after = TestServer.of(Moved.Coded.class, Errors.class).properties(codes)) {
            after.get("/pets/7").is(500, caught);
        }
        try (TestServer after = TestServer.of(Moved.Coded.class, Errors.class)
                .properties(codes)
                .properties("mplus.errors.codes-first=true")) {
            after.get("/pets/7").isText(404, "{\"code\":404001,\"msg\":\"Can't find pet 7\",\"data\":{\"id\":7}}");
            after.get("/broken").is(500, caught);
        }
    }

    @Test
    void theEnvelopeGivesWhatTheResultClassGaveApartFromANull() {
        try (TestServer after =
                TestServer.of(Moved.Enveloped.class, Errors.class).properties("mplus.errors.names.message=msg")) {
            same(after, 200, server -> server.json(PETS, REX));
            after.send("DELETE", "/pets/1", BodyPublishers.noBody()).is(200, "{'code':0,'msg':'ok'}");
            after.get("/not-moved").is(200, "{'code':0,'msg':'ok','data':null}");
        }
    }

    @Test
    void aWholePackageLeavesTheExcludedResultClassAlone() {
        try (TestServer after = TestServer.of(Moved.Enveloped.class, Errors.class)
                .properties(
                        "mplus.errors.names.message=msg",
                        "mplus.envelope.packages=" + getClass().getPackageName(),
                        "mplus.envelope.exclude-types=" + Existing.Result.class.getName())) {
            after.get("/not-moved").is(200, "{'code':0,'msg':'ok','data':null}");
        }
    }

    @Test
    void theHookAnswersAsTheInterceptorDidAndItsRoutesGetTheBodyLimit() {
        try (TestServer after =
                TestServer.of(Admin.class, Errors.class, Moved.Groups.class).properties("mplus.body.max-size=1KB")) {
            before.get("/admin/me").isText(401, "").hasHeader("Content-Type", null);
            assertThat(after.get("/admin/me").isText(401, "").header("Content-Type"))
                    .startsWith("text/plain");
            same(after, 200, server -> server.get("/admin/me", TOKEN));
            same(after, 200, server -> server.json("/admin/pets", REX, TOKEN));
            before.json("/admin/pets", LARGE, TOKEN).is(200);
            after.json("/admin/pets", LARGE, TOKEN).is(413);
        }
    }

    private static void same(TestServer after, int status, Function<TestServer, Answer> request) {
        Answer expected = request.apply(before).is(status);
        request.apply(after).isText(status, expected.text()).hasHeader("Content-Type", expected.header("Content-Type"));
    }

    private static Answer patch(TestServer server, String path) {
        return server.send("PATCH", path, "application/json", "{\"id\":1}".getBytes(UTF_8));
    }

    private static Object requestSchema(TestServer server) {
        return server.get("/v3/api-docs")
                .at("$.paths['/owners/{id}/pets'].post.requestBody.content['application/json'].schema");
    }
}
