package io.github.mplus.contract.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.CodeException;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import java.net.http.HttpRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The examples of {@code docs/hooks.md}. */
class RecipeTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Office.class, Users.class, AuditLog.class)
            .properties(
                    "mplus.messages.401001=token required",
                    "mplus.messages.409001=shipped",
                    "mplus.messages.429001=too many requests");

    private static final String[] ANN = {"X-Token", "demo"};

    private static final String[] BO = {"X-Token", "guest"};

    private static final String[] CY = {"X-Token", "root"};

    @Test
    void theHandlerGetsTheCurrentUser() {
        server.get("/me?name=Eve&roles=staff", BO).is(200, "{'name':'Bo','roles':[]}");
        server.get("/me").is(401, "{'code':401001,'message':'token required'}");
        server.get("/me", "X-Token", "unknown").has(401, "{'code':401001}");
    }

    @Test
    void aRoleIsRequired() {
        server.get("/office", ANN).isText(200, "office");
        server.get("/office", BO).is(403);
        server.get("/office").is(401);
    }

    @Test
    void theRolesOfClassAndMethodAddUp() {
        server.get("/office/safe", CY).isText(200, "safe");
        server.get("/office/safe", ANN).is(403);
    }

    @Test
    void theAuditLogHasTheResult() throws InterruptedException {
        server.form("/orders/2/cancel", "", ANN).is(200, "{'order':2}");
        assertThat(server.bean(AuditLog.class).next())
                .isEqualTo(new AuditLog.Entry("Ann", "cancel order", 200, new Refund(2), null));
    }

    @Test
    void theAuditLogHasTheFailure() throws InterruptedException {
        server.form("/orders/1/cancel", "", ANN).has(409, "{'code':409001}");
        assertThat(server.bean(AuditLog.class).next())
                .isEqualTo(new AuditLog.Entry("Ann", "cancel order", 409, null, CodeException.class));
    }

    @Test
    void theAuditLogHasTheRefusalOfALaterHook() throws InterruptedException {
        server.form("/orders/2/cancel", "", BO).is(403);
        assertThat(server.bean(AuditLog.class).next())
                .isEqualTo(new AuditLog.Entry("Bo", "cancel order", 403, null, null));
    }

    @Test
    void aRateLimitHoldsForEachCallerAndRoute() {
        for (int id = 1; id <= 3; id++) {
            server.get("/reports/" + id, ANN).is(200);
        }
        Answer refused = server.get("/reports/4", ANN).is(429, "{'code':429001,'message':'too many requests'}");
        assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 60);
        server.send("HEAD", "/reports/4", HttpRequest.BodyPublishers.noBody(), ANN)
                .is(429);
        server.get("/reports/4", BO).is(200);
        server.get("/ping", ANN).is(200);
    }

    record Refund(long order) {}

    @RestController
    static class Api {

        @GetMapping("/me")
        User me(@CurrentUser User user) {
            return user;
        }

        @PostMapping("/orders/{id}/cancel")
        @Audited("cancel order")
        @RequireRole("staff")
        Refund cancel(@PathVariable long id) {
            if (id == 1) {
                throw new CodeException(409001);
            }
            return new Refund(id);
        }

        @GetMapping({"/ping", "/reports/{id}"})
        @RateLimit(perMinute = 3)
        String limited() {
            return "done";
        }
    }

    @RestController
    @RequireRole("staff")
    static class Office {

        @GetMapping("/office")
        String office() {
            return "office";
        }

        @GetMapping("/office/safe")
        @RequireRole("owner")
        String safe() {
            return "safe";
        }
    }
}
