package io.github.mplus.sample.stock;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.sample.Client.Reply;
import io.github.mplus.sample.RunningSample;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StockTests extends RunningSample {

    private static final String[] ANN = {"X-Token", "demo"};

    private static final String[] BO = {"X-Token", "guest"};

    @Test
    void onlyTheListNeedsNoToken() throws Exception {
        this.client.get("/stock").is(200, "{code:0,message:'ok',data:[{sku:'A1',left:2}]}");
        for (String path : List.of("/stock/me", "/stock/export", "/stock/ping")) {
            this.client.get(path).has(401, "{code:401001}");
            this.client.get(path, "X-Token", "unknown").has(401, "{code:401001}");
        }
    }

    @Test
    void theUserComesFromTheToken() throws Exception {
        this.client.get("/stock/me?name=Eve", BO).has(200, "{data:'Bo'}");
    }

    @Test
    void onlyStaffCanReserve() throws Exception {
        this.client.json("/stock/reserve", "{\"sku\":\"A1\",\"count\":2}", ANN).has(201, "{data:{sku:'A1',count:2}}");
        this.client.json("/stock/reserve", "{}", BO).is(403);
    }

    @Test
    void aReservationIsValidated() throws Exception {
        Reply reply = this.client.json("/stock/reserve", "{\"sku\":\"\",\"count\":0}", ANN);
        assertThat(reply.is(400).<List<String>>at("$.errors[*].field")).containsExactlyInAnyOrder("sku", "count");
    }

    @Test
    void noMoreThanTheStockCanBeReserved() throws Exception {
        String three = "{\"sku\":\"A1\",\"count\":3}";
        this.client.json("/stock/reserve", three, ANN).has(409, "{code:409002,message:'Only 2 left'}");
        this.client
                .json("/stock/reserve", three, "X-Token", "demo", "Accept-Language", "zh")
                .has(409, "{message:'仅剩 2 件'}");
    }

    @Test
    void theExportIsCsv() throws Exception {
        Reply reply = this.client.get("/stock/export", ANN).is(200);
        assertThat(reply.header("Content-Type")).startsWith("text/csv");
        assertThat(reply.text()).isEqualTo("sku,left\nA1,2\n");
    }

    @Test
    void eachUserHasThreePingsAMinute() throws Exception {
        for (int i = 0; i < 3; i++) {
            this.client.get("/stock/ping", ANN).is(200);
        }
        Reply refused = this.client.get("/stock/ping", ANN).has(429, "{code:429001}");
        assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 60);
        this.client.get("/stock/ping", BO).is(200);
    }

    @Test
    void swaggerUiSendsTheTokenToTheRoutesThatNeedIt() throws Exception {
        Reply document = this.client
                .get("/v3/api-docs")
                .has(
                        200,
                        "{info:{title:'mplus sample'},components:{securitySchemes:{token:{in:'header',name:'X-Token'}}}}");
        for (String path : List.of("/stock/me", "/admin/stats")) {
            assertThat(document.<List<Object>>at("$.paths['" + path + "'].get.security[*].token"))
                    .hasSize(1);
        }
        assertThat(document.<Map<String, Object>>at("$.paths['/stock'].get")).doesNotContainKey("security");
    }
}
