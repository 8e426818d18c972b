package io.github.mplus.sample.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.sample.Client.Reply;
import io.github.mplus.sample.RunningSample;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShopTests extends RunningSample {

    private static final String ORDER = """
            {"customer_name":"Ann","quantity":2,"price":9.5,"gift":true,"due":"2026-03-04",
             "pickup_at":"2026-03-04T10:30:00","placed_at":"2026-03-01T08:00:00Z","priority":"HIGH",
             "tags":["a,b","c"],"ids":[1,2],"ship_to":{"city":"Oslo","zip":"0150"},
             "lines":[{"sku":"A","unit_price":1.25}]}""";

    private static final String AS_FORM = "customer_name=Ann&quantity=2&price=9.5&gift=on&due=2026/3/4"
            + "&pickup_at=2026-03-04+10:30&placed_at=2026-03-01T08:00:00Z&priority=high&tags=a,b&tags=c&ids=1,2"
            + "&ship_to.city=Oslo&ship_to[zip]=0150&lines[0].sku=A&lines[0][unit_price]=1.25";

    @Test
    void anOrderIsTheSameFromJsonAFormAndTheQuery() throws Exception {
        this.client.json("/orders/quote", ORDER).has(200, ORDER);
        this.client.form("/orders/quote", AS_FORM).has(200, ORDER);
        this.client.get("/orders/quote?" + AS_FORM).has(200, ORDER);
    }

    @Test
    void anAttachmentIsEchoedByNameAndSize() throws Exception {
        this.client
                .multipart("/orders/quote", "name=customer_name", "Ann", "name=attachment; filename=a.txt", "hello")
                .has(200, "{customer_name:'Ann',attachment_name:'a.txt',attachment_size:5}");
    }

    @Test
    void noRequestCanApproveAnOrder() throws Exception {
        this.client.form("/orders/quote", "customer_name=Ann&approved=true").has(200, "{approved:false}");
    }

    @Test
    void everyBrokenRuleIsListedByItsJsonName() throws Exception {
        Reply reply = this.client.form("/orders/quote", "quantity=0&ship_to.zip=1&lines[0].unit_price=-1");
        assertThat(reply.is(400).<List<String>>at("$.errors[*].field"))
                .containsExactly("customer_name", "lines[0].sku", "lines[0].unit_price", "quantity", "ship_to.city");
    }

    @Test
    void theIdInThePathWinsOverTheBody() throws Exception {
        this.client
                .send("PUT", "/orders/7", "application/json", "{\"id\":8,\"customer_name\":\"Ann\"}")
                .has(200, "{id:7}");
    }

    @Test
    void onlyTheFirstOrderExists() throws Exception {
        this.client.get("/orders/1").has(200, "{id:1,approved:true}");
        this.client.get("/orders/7").is(404, "{code:404001,message:\"Can't find order 7\",data:{id:7}}");
        this.client.get("/orders/7", "Accept-Language", "zh").has(404, "{message:'找不到订单 7'}");
    }

    @Test
    void theServicesOwnExceptionBecomesACode() throws Exception {
        this.client.form("/orders/1/cancel", "").is(409, "{code:409001,message:'order already shipped'}");
    }

    @Test
    void everythingUnderAdminNeedsTheToken() throws Exception {
        this.client.get("/admin/stats").is(401, "{code:401001,message:'token required'}");
        this.client.get("/admin/unknown").has(401, "{code:401001}");
        this.client.get("/admin/stats", "X-Token", "demo").is(200, "{orders:1}");
    }

    @Test
    void aPreflightNeedsNoTokenAndARefusalKeepsItsCorsHeaders() throws Exception {
        String origin = "http://localhost:3000";
        Reply preflight = this.client.send(
                "OPTIONS", "/admin/stats", null, "", "Origin", origin, "Access-Control-Request-Method", "GET");
        assertThat(preflight.is(200).header("Access-Control-Allow-Origin")).isEqualTo(origin);
        assertThat(this.client.get("/admin/stats", "Origin", origin).is(401).header("Access-Control-Allow-Origin"))
                .isEqualTo(origin);
    }

    @Test
    void springsOwnErrorsHaveTheSameFormat() throws Exception {
        this.client.get("/nowhere").has(404, "{code:404}");
        this.client.get("/orders/1/cancel").has(405, "{code:405}");
    }

    @Test
    void theOpenApiDocumentDescribesOrders() throws Exception {
        Reply document = this.client.get("/v3/api-docs").is(200);
        assertThat(document.text()).doesNotContain("PlusPlus");
        assertThat(document.<List<String>>at("$.paths['/orders/quote'].get.parameters[*].name"))
                .contains("customer_name", "ship_to.city");
        assertThat(document.<List<Integer>>at("$.paths['/admin/stats'].get.responses['401']..value.code"))
                .containsExactly(401001);
    }

    @Test
    void swaggerUiIsServed() throws Exception {
        String page = this.client.get("/swagger-ui.html").is(302).header("Location");
        assertThat(this.client.get(page).is(200).text()).contains("Swagger UI");
    }

    @Test
    void actuatorShowsHealthCodesAndRoutes() throws Exception {
        this.client.get("/actuator/health").has(200, "{status:'UP'}");
        Reply report = this.client.get("/actuator/mplus").is(200);
        assertThat(report.<List<Object>>at("$.codes[*].code"))
                .containsExactly(400001, 401001, 404001, 409001, 409002, 429001, "NO_DELIVERY");
        assertThat(report.<List<String>>at("$.routes[?(@.pattern == '/admin/stats')].before[*]"))
                .containsExactly(RequireToken.class.getName());
    }
}
