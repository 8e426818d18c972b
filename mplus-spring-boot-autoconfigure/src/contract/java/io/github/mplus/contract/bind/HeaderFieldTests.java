package io.github.mplus.contract.bind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonView;
import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.Provided;
import io.github.mplus.ValueHook;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.Multipart;
import io.github.mplus.contract.StartupWarnings;
import io.github.mplus.contract.TestServer;
import jakarta.validation.constraints.Size;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.result.MockMvcResultMatchers;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;

/** A model's field that names a header or a cookie is filled from there, and by nothing else that a client sends. */
class HeaderFieldTests {

    private static final String TICKET = "{'tenant':'acme','priority':3,'session':null,'subject':'s'}";

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Listed.class, StartupWarnings.class)
            .including("springdoc")
            .properties("app.header=X-Priority");

    @Test
    void headersAndCookiesFillTheirFieldsByTheBindingRules() {
        server.json(
                        "/tickets",
                        "{\"subject\":\"s\"}",
                        "x-tenant",
                        "acme",
                        "X-Priority",
                        " 1.0",
                        "Cookie",
                        "sid=%E4%B8%AD")
                .is(200, "{'tenant':'acme','priority':1,'session':'中','subject':'s'}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tenant", "TENANT", "org", "X-Tenant", "priority", "session", "sid", "!session"})
    void noOtherSourceSetsThem(String name) {
        String[] header = {"X-Tenant", "acme"};
        server.json("/tickets", "{\"" + name + "\":\"9\",\"subject\":\"s\"}", header)
                .is(200, TICKET);
        server.json("/tickets?subject=s", "{\"" + name + "\":\"9\"}", header).is(200, TICKET);
        server.form("/tickets", name + "=9&subject=s", header).is(200, TICKET);
        server.multipart("/tickets", Multipart.of(name, "9", "subject", "s"), header)
                .is(200, TICKET);
        server.get("/tickets/9?subject=s&" + name + "=9", header).is(200, TICKET);
    }

    @Test
    void errorsNameTheHeader() {
        server.json("/tickets", "{\"tenant\":\"other\"}").rejects("X-Tenant").says(400, "Required");
        server.json("/tickets", "{}", "X-Tenant", "acme", "X-Priority", "high").rejects("X-Priority");
        server.json("/tickets", "{}", "X-Tenant", "acme", "X-Priority", "1", "X-Priority", "2")
                .rejects("X-Priority");
        server.json("/tickets", "{}", "X-Tenant", "much-too-long").rejects("X-Tenant");
    }

    @Test
    void aBindersListOfFieldsNeitherDropsNorExcusesAHeader() {
        server.json("/listed", "{\"subject\":\"s\"}", "X-Tenant", "acme").is(200, TICKET);
        server.json("/listed", "{\"subject\":\"s\"}").rejects("X-Tenant");
    }

    @Test
    void aSubtypeOfTheModelHasThemToo() {
        server.json("/payments", "{\"kind\":\"card\",\"tenant\":\"other\"}", "X-Tenant", "acme")
                .has(200, "{'tenant':'acme'}");
        server.json("/payments", "{\"tenant\":\"other\",\"kind\":\"card\"}", "X-Tenant", "acme")
                .has(200, "{'tenant':'acme'}");
    }

    @Test
    void aProvidedFieldIsNeverFilledFromTheRequest() {
        server.json("/transfers?payer.name=eve", "{\"amount\":5}").is(200, "{'payer':null,'amount':5}");
        server.json("/transfers", "{\"payer\":{\"name\":\"eve\"},\"amount\":5}").is(200, "{'payer':null,'amount':5}");
    }

    @Test
    void startUpWarnsOfAnnotationsThatDoNotHold() {
        assertThat(server.bean(StartupWarnings.class).messages().stream()
                        .map(it -> it.replace(Api.class.getName(), "")))
                .satisfiesExactly(
                        ignored -> assertThat(ignored)
                                .contains("are ignored here", "#dropIn (Ticket.tenant)", "#nested (Ticket.session)")
                                .doesNotContain("#ticket", "#pay", "#ignored"),
                        unfilled -> assertThat(unfilled)
                                .contains("stay empty")
                                .endsWith("Routes: #transfer (Transfer.payer)"),
                        hidden -> assertThat(hidden)
                                .contains("may not set", "#ignored (Ignored.tenant)", "#viewed (Viewed.tenant)")
                                .doesNotContain("Viewed.sid"),
                        names -> assertThat(names)
                                .contains("@JsonProperty")
                                .endsWith("Routes: #range (Range.least), #range (Range.most)"));
    }

    @Test
    void openApiHasThemAsParametersAndNotInTheBody() {
        Answer document = server.get("/v3/api-docs");
        assertThat(document.<List<Map<String, Object>>>at("$.paths./tickets.post.parameters"))
                .extracting(it -> it.get("in") + " " + it.get("name") + " " + it.get("required"))
                .containsExactly("header X-Tenant true", "header X-Priority false", "cookie sid false");
        assertThat(document.<Map<String, Object>>at(
                        "$.paths./tickets.post.requestBody.content.application/json.schema.properties"))
                .containsOnlyKeys("subject");
        assertThat(document.<Boolean>at("$.paths./range.post.requestBody.required"))
                .isTrue();
    }

    @Test
    void aRouteMayRequireABody() {
        for (String blank : List.of("", " \n", "null")) {
            server.json("/range?least=1", blank).is(400, "{'code':400,'message':'The request has no body'}");
        }
        server.form("/range?least=1", "").is(400);
        server.multipart("/range?least=1", Multipart.of()).is(400);
        server.send("POST", "/range?least=1", HttpRequest.BodyPublishers.noBody())
                .is(400);
        server.json("/range?least=1", "{}").has(200, "{'least':1}");
        server.form("/range", "least=1").has(200, "{'least':1}");
        server.multipart("/range", Multipart.of("least", "1")).has(200, "{'least':1}");
    }

    @Test
    void aFileOfMockMvcsIsABody() throws Exception {
        MockMvcBuilders.webAppContextSetup((WebApplicationContext) server.context())
                .build()
                .perform(MockMvcRequestBuilders.multipart("/range").file("file", new byte[] {1}))
                .andExpect(MockMvcResultMatchers.status().isOk());
    }

    record Ticket(
            @RequestHeader("X-Tenant") @JsonAlias("org") @Size(max = 8)
            String tenant,

            @RequestHeader(name = "${app.header}", defaultValue = "3")
            Integer priority,

            @CookieValue(name = "sid", required = false) String session,
            String subject) {}

    record Ignored(@RequestHeader("X-Tenant") @JsonIgnore String tenant, String subject) {}

    record Viewed(
            @RequestHeader("X-Tenant") String tenant,
            @CookieValue @JsonView(Viewed.class) String sid) {}

    record Batch(List<Ticket> tickets) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(value = Card.class, name = "card"))
    interface Payment {}

    record Card(@RequestHeader("X-Tenant") String tenant) implements Payment {}

    record User(String name) {}

    static class Caller implements ValueHook<User> {

        @Override
        public User value(PlusPlus pp) {
            return new User("ann");
        }
    }

    record Transfer(@Provided(Caller.class) User payer, int amount) {}

    record Range(
            @RequestParam("min_qty") Integer least,
            @BindParam("max_qty") Integer most,
            @RequestParam("town") String town) {}

    @RestController
    static class Listed {

        @InitBinder
        void list(WebDataBinder binder) {
            binder.setAllowedFields("subject");
        }

        @PostMapping("/listed")
        Ticket listed(@Bind Ticket ticket) {
            return ticket;
        }
    }

    @RestController
    static class Api {

        @RequestMapping(
                path = {"/tickets", "/tickets/{tenant}"},
                method = {RequestMethod.GET, RequestMethod.POST})
        Ticket ticket(@Bind Ticket ticket) {
            return ticket;
        }

        @PostMapping("/drop-in")
        void dropIn(@Bind @RequestBody Ticket ticket) {}

        @PostMapping("/ignored")
        void ignored(@Bind Ignored ignored) {}

        @PostMapping("/viewed")
        void viewed(@Bind @JsonView(Viewed.class) Viewed viewed) {}

        @PostMapping("/nested")
        void nested(@Bind Batch batch) {}

        @PostMapping("/payments")
        Payment pay(@Bind Payment payment) {
            return payment;
        }

        @PostMapping("/transfers")
        Transfer transfer(@Bind Transfer transfer) {
            return transfer;
        }

        @PostMapping("/range")
        Range range(@Bind(requireBody = true) Range range) {
            return range;
        }
    }
}
