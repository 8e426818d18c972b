package io.github.mplus.sample.tour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.sample.Client.Reply;
import io.github.mplus.sample.RunningSample;
import java.net.URLEncoder;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TourTests extends RunningSample {

    private static final String ADDRESS = "广东省深圳市南山区科技园 1 号";

    private static final String AS_JSON = "{\"addr\":\"" + ADDRESS + "\"}";

    private static final String AS_FORM = "addr=" + URLEncoder.encode(ADDRESS, UTF_8);

    @Test
    void helloAnswersWithJson() throws Exception {
        this.client.get("/hello").is(200, "{data:'hello world'}");
    }

    @Test
    void aBeforeHookCounts() throws Exception {
        this.client.get("/count").is(200, "{num:1}");
        this.client.get("/count").is(200, "{num:2}");
    }

    @Test
    void visitsAreRefusedOnceTheCountIsOverTen() throws Exception {
        for (int visit = 0; visit <= 10; visit++) {
            this.client.get("/visits").is(200, "{num:" + visit + "}");
        }
        assertThat(this.client.get("/visits").is(403).text()).isEmpty();
    }

    @Test
    void middlewarePutsAUserInTheContext() throws Exception {
        Reply reply = this.client.get("/greet?id=1", "X-Request-Id", "r-1");
        reply.is(200, "{message:'hello tom',request_id:'r-1'}");
        assertThat(reply.header("X-Request-Id")).isEqualTo("r-1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/chain", "/chain/returned", "/chain/async"})
    void stepsRunInOrderHoweverTheHandlerAnswers(String path) throws Exception {
        assertThat(this.client.get(path).is(200, "{ok:true}").header("X-Trace"))
                .isEqualTo("use-1,use-2,before-1,before-2,handler,after-1,after-2");
    }

    @Test
    void anAddressBindsFromEverySource() throws Exception {
        this.client.get("/address?" + AS_FORM).is(200, AS_JSON);
        this.client.json("/address", AS_JSON).is(200, AS_JSON);
        this.client.form("/address", AS_FORM).is(200, AS_JSON);
        this.client.multipart("/address", "name=addr", ADDRESS).is(200, AS_JSON);
        this.client.send("DELETE", "/address", "application/json", AS_JSON).is(200, AS_JSON);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/address", "/functional/address"})
    void anAddressIsValidated(String path) throws Exception {
        this.client.get(path + "?" + AS_FORM).is(200, AS_JSON);
        this.client.get(path).has(400, "{code:400,errors:[{field:'addr',rule:'NotNull'}]}");
        this.client.get(path + "?addr=short").has(400, "{errors:[{field:'addr',rule:'Size'}]}");
        this.client
                .get(path + "?addr=somewhere+else")
                .has(400, "{errors:[{field:'addr',message:'addr must begin 广东'}]}");
    }

    @Test
    void anUnknownAddressIsAnsweredWithACode() throws Exception {
        this.client.form("/address/check", AS_FORM).is(200, AS_JSON);
        this.client.form("/address/check", AS_FORM + "2").is(400, "{code:400001,message:'addr not exists'}");
        this.client
                .form("/address/check", AS_FORM + "2", "Accept-Language", "zh-CN")
                .is(400, "{code:400001,message:'地址不存在'}");
    }

    @Test
    void aHeaderSelectsTheModel() throws Exception {
        this.client.get("/users?account=a&name=b", "X-Do-What", "update").is(200, "{account:'a',name:'b'}");
        this.client
                .form("/users", "account=a&name=b&password=c", "X-Do-What", "insert")
                .is(200, "{account:'a',name:'b'}");
        this.client.form("/users", "account=a&name=b", "X-Do-What", "insert").has(400, "{errors:[{field:'password'}]}");
        this.client.get("/users").is(400, "{err_message:'bind type not found'}");
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 204, 403, 404, 503})
    void aShortcutSendsNoBody(int status) throws Exception {
        assertThat(this.client.get("/status/" + status).is(status).text()).isEmpty();
    }

    @Test
    void aShortcutCanHaveAHandlerOrHeaders() throws Exception {
        this.client.get("/status/400").is(400, "{err_message:'Bad Request'}");
        assertThat(this.client.get("/status/401").is(401).header("WWW-Authenticate"))
                .isEqualTo("Basic");
    }

    @Test
    void aLinkLeavesOutAbsentValues() throws Exception {
        this.client.get("/link?name=tom&age=15").is(200, "{uri:'http://localhost/users/1?age=15&name=tom'}");
        this.client.get("/link?name=tom").is(200, "{uri:'http://localhost/users/1?name=tom'}");
    }

    @Test
    void aWebhookIsHashedAsSentAndBoundFromItsBodyAlone() throws Exception {
        String body = "{ \"event\" : \"paid\" }\n";
        String hash =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(body.getBytes(UTF_8)));
        this.client.json("/webhook", body).is(200, "{sha256:'" + hash + "',event:'paid'}");
        this.client.json("/webhook?event=forged", "{}").has(200, "{event:null}");
    }

    @Test
    void aBodyCanBeReadAfterAHookHasReadIt() throws Exception {
        this.client.json("/echo", "[1,{\"a\":null}]").is(200, "{json:[1,{a:null}]}");
    }
}
