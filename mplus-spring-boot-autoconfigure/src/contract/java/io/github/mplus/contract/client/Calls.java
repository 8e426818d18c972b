package io.github.mplus.contract.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import io.github.mplus.StringCode;
import io.github.mplus.Violation;
import io.github.mplus.client.RemoteCodeException;
import io.github.mplus.contract.StartupWarnings;
import io.github.mplus.contract.TestServer;
import io.github.mplus.contract.client.BillingApi.Bill;
import io.github.mplus.contract.client.StockService.Filter;
import io.github.mplus.contract.client.StockService.Item;
import io.github.mplus.contract.client.StockService.Reservation;
import io.github.mplus.contract.client.StockService.StockApi;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.client.RestClientException;

/** What every kind of client does. A subclass makes the two clients. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class Calls {

    protected final BillingService billing = new BillingService();

    @RegisterExtension
    protected final TestServer stock = TestServer.of(StockService.Controller.class)
            .properties(
                    "mplus.messages.409002.text=Only {left} left", "mplus.messages.409002.translations.zh=仅剩 {left} 件");

    @RegisterExtension
    protected final TestServer shop;

    protected Calls(Class<?> clients, String... properties) {
        this.shop = TestServer.of(clients, Shop.class, StartupWarnings.class)
                .properties(properties)
                .properties(
                        "stock.url=http://127.0.0.1:" + this.stock.port(),
                        "billing.url=" + this.billing.url(),
                        "mplus.request-id.enabled=true",
                        "mplus.errors.names.message=note",
                        "mplus.messages.409002=A local text",
                        "mplus.clients.stock.envelope=true",
                        "mplus.clients.stock.names.message=message",
                        "mplus.clients.stock.relay=409002,400",
                        "mplus.clients.Billing_Api.envelope=true",
                        "mplus.clients.Billing_Api.success-code=200",
                        "mplus.clients.Billing_Api.relay=*",
                        "mplus.clients.Billing_Api.names.code=status",
                        "mplus.clients.Billing_Api.names.message=msg",
                        "mplus.clients.Billing_Api.names.data=result",
                        "mplus.clients.misspelled.envelope=true");
    }

    /** Returns the class of the exception that the client has for an error status. */
    protected abstract Class<? extends Exception> ownException();

    protected final BillingApi api() {
        return this.shop.bean(BillingApi.class);
    }

    @AfterAll
    void stop() {
        this.billing.close();
    }

    @Test
    void aModelArrivesAsItWasSentAndTheDataComesBack() {
        for (String text : List.of("%41", "a+b &c=d#e/f", "{x}", "中,😀", "", " ")) {
            Filter filter = new Filter(
                    text, List.of(text, "z"), Map.of(text, text), LocalDate.of(2026, 3, 4), new Reservation(text, 1));

            assertThat(this.shop.bean(StockApi.class).find(filter)).containsExactly(new Item("A1", 2, filter));
        }
    }

    @Test
    void aMapIsAModelTooBesideOtherParameters() {
        this.billing.answers(200, "{'status':200}");

        api().search(Map.of("a", Map.of("b", "%41")), 2, "nb");

        assertThat(this.billing.requests().get(0).getRequestURI()).hasToString("/?page=2&a%5Bb%5D=%2541");
    }

    @Test
    void dataHasItsDeclaredTypeAndEveryDigit() {
        Bill bill = new Bill(9007199254740993L, new BigDecimal("12345678901234567890.123456789010"));
        String json = "{'id':9007199254740993,'amount':12345678901234567890.123456789010}";

        this.billing.answers(200, "\uFEFF { 'result' : " + json + ",'meta':{'status':1},'status':'200'}\n");
        assertThat(api().bill()).isEqualTo(bill);
        assertThat(api().maybe()).contains(bill);

        this.billing.answers(201, "{'status':200,'result':{'a':[" + json + "]}}", "Location", "/1");
        ResponseEntity<Map<String, List<Bill>>> entity = api().entity();
        assertThat(entity.getBody()).isEqualTo(Map.of("a", List.of(bill)));
        assertThat(entity.getStatusCode().value()).isEqualTo(201);
        assertThat(entity.getHeaders().getFirst("Location")).isEqualTo("/1");

        this.billing.answers(200, "{'status':200,'result':'2026-03-04'}");
        assertThat(api().day()).isEqualTo("2026-03-04");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"'a\\'b\\u4e2d文'|a\"b中文", "''|``", "'null'|null", "42|42", "[1, 2]|[1, 2]"})
    void textHasNoQuotes(String json, String text) {
        this.billing.answers(200, "{'status':200,'result':" + json + "}");

        assertThat(api().text()).isEqualTo(text);
        assertThat(api().maybeText()).contains(text);
        assertThat(api().textEntity().getBody()).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'status':200}", "{'status':200,'result':null}"})
    void noDataIsNull(String json) {
        this.billing.answers(200, json);

        assertThat(api().bill()).isNull();
        assertThat(api().text()).isNull();
        assertThat(api().maybe()).isEmpty();
        assertThat(api().entity().getBody()).isNull();
    }

    @Test
    void aDeclaredCharsetHolds() {
        byte[] body = "{\"status\":200,\"result\":\"中文\"}".getBytes(Charset.forName("GBK"));
        this.billing.answers(200, body, body.length, "Content-Type", "application/json; charset=GBK");

        assertThat(api().text()).isEqualTo("中文");
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 409, 503})
    void aCodeIsThrownAlsoFromAVoidMethod(int status) {
        this.billing.answers(
                status,
                "{'status':'A0201','msg':'余额不足','result':{'id':1,'amount':0.10},'errors':[{'field':'a','message':'b'}]}",
                "Retry-After",
                "0");

        assertThatExceptionOfType(RemoteCodeException.class)
                .isThrownBy(api()::pay)
                .satisfies(ex -> {
                    assertThat(List.of(ex.client(), ex.id(), ex.status(), ex.text()))
                            .containsExactly("Billing_Api", "A0201", status, "余额不足");
                    assertThat(ex.is(StringCode.of("A0201"))).isTrue();
                    assertThat(ex.is(StringCode.of("B1")) || ex.is(500) || ex.is(status))
                            .isFalse();
                    assertThat(ex.dataAs(Bill.class)).isEqualTo(new Bill(1, new BigDecimal("0.10")));
                    assertThat(ex.errors()).containsExactly(new Violation("a", "", "b"));
                });
    }

    @Test
    void aProblemHasItsOwnNames() {
        this.billing.answers(
                404, "{'status':404,'detail':'No bill','code':404001}", "Content-Type", "application/problem+json");

        this.shop.get("/pay").is(404, "{'code':404001,'note':'No bill'}");
    }

    static Stream<String> unsound() {
        return Stream.of(
                "",
                "[]",
                "{'id':1,'amount':2}",
                "{'status':null,'result':{}}",
                "{'status':200,'result':{'id':1",
                "{'status':200,'result':{'id':tru}}",
                "{'status':200,'result':{'id':1}}{}",
                "{'status':500,'status':200}",
                "\0{\0'\0s\0t\0a\0t\0u\0s\0'\0:\0002\0000\0000\0}",
                "{'status':200,'result':" + "[".repeat(100_000) + "]".repeat(100_000) + "}");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("unsound")
    void whatIsNoSoundEnvelopeNamesTheClient(String json) {
        this.billing.answers(200, json);

        assertThatExceptionOfType(RestClientException.class)
                .isThrownBy(api()::bill)
                .withMessageContaining("Billing_Api");
        this.shop.get("/pay").is(502, "{'code':502,'note':'Bad Gateway'}");
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 409})
    void aReplyThatBreaksOffNamesTheClient(int status) {
        this.billing.answers(status, "{\"status\":7,\"msg\":\"a".getBytes(StandardCharsets.UTF_8), 99);

        this.shop.get("/pay").is(502);
        assertThat(logged()).contains("'Billing_Api'", "is cut off");
    }

    @Test
    void whatIsNoJsonOrHasNoCodeIsTheClientsOwn() {
        this.billing.answers(200, "'a'", "Content-Type", "text/plain");
        assertThat(api().text()).isEqualTo("\"a\"");
        this.billing.answers(200, "'a'", "Content-Disposition", "attachment; filename=a.json");
        assertThat(api().text()).isEqualTo("\"a\"");
        this.billing.answers(204, "");
        assertThat(api().bill()).isNull();

        for (String json : List.of("{'error':'teapot'}", "teapot {", "{'error':'teapot" + " ".repeat(300_000) + "'}")) {
            this.billing.answers(418, json);
            assertThatExceptionOfType(ownException()).isThrownBy(api()::bill).withMessageContaining("teapot");
        }
    }

    @Test
    void anErrorIsReadOnlyUpToALimit() {
        this.billing.answers(500, "{'status':7,'msg':'" + "a".repeat(300_000) + "'}");

        assertThatExceptionOfType(RestClientException.class)
                .isThrownBy(api()::pay)
                .withMessage("The client 'Billing_Api' got a reply with status 500 that is too large for an error");
    }

    @Test
    void aCodeCanBeCaught() {
        this.shop.get("/try?sku=A1&count=2").isText(200, "reserved");
        this.shop.get("/try?sku=A1&count=3").isText(200, "only 2");
    }

    @Test
    void aRelayedCodeKeepsAllThatItHasInThisFormat() {
        this.shop
                .get("/reserve?count=3", "Accept-Language", "zh-CN")
                .has(409, "{'code':409002,'note':'仅剩 2 件','data':{'sku':'A1','left':2}}");
        this.shop.get("/reserve?count=0").rejects("count").says(400, "\"Min\"");

        this.billing.answers(422, "{'status':'A1','msg':'{a}','result':{'a':0.10000000000000000001}}");
        this.shop.get("/pay").isText(422, "{\"code\":\"A1\",\"note\":\"{a}\",\"data\":{\"a\":0.10000000000000000001}}");
    }

    @Test
    void aRelayedNumberKeepsItsDigitsEvenIfJavaCannotHoldIt() {
        this.billing.answers(422, "{'status':'A1','result':[1.50E+9,1e99999999999]}");

        this.shop.get("/pay").says(422, "[1.50E+9,\"1e99999999999\"]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/pay", "/pay/callable", "/pay/future", "/pay/wrapped"})
    void aFailureSentAsA200IsNeverASuccess(String path) {
        this.billing.answers(200, "{'status':200001,'msg':'No funds'}");

        this.shop.get(path).is(502, "{'code':200001,'note':'No funds'}");
    }

    @ParameterizedTest
    @CsvSource({"404,404", "401,401001", "403,A1", "200,0", "409,no.valid.id"})
    void anyOtherCodeIsA502ThatOnlyTheLogExplains(int status, String id) {
        this.billing.answers(status, "{'status':'" + id + "','msg':'机密\\r\\nINFO forged'}");

        this.shop.get("/pay").is(502, "{'code':502,'note':'Bad Gateway'}");
        assertThat(logged()).contains("'Billing_Api'", "code " + id, "机密  INFO forged");
    }

    @Test
    void anOuterExceptionsOwnStatusComesFirst() {
        this.billing.answers(409, "{'status':409001}");

        this.shop.get("/pay/wrapped?status=410").is(410);
    }

    @ParameterizedTest
    @CsvSource({"/pay,zh-CN", "/pay/callable,zh-CN", "/search,nb"})
    void aCallCarriesTheIdAndTheLanguageAlone(String path, String language) {
        this.billing.answers(200, "{'status':200}");

        this.shop
                .get(
                        path,
                        "X-Request-Id",
                        "r1",
                        "Accept-Language",
                        "zh-CN,en;q=0.5",
                        "Cookie",
                        "a=b",
                        "Authorization",
                        "x")
                .is(200);

        assertThat(this.billing.requests().get(0).getRequestHeaders())
                .containsEntry("X-request-id", List.of("r1"))
                .containsEntry("Accept-language", List.of(language))
                .doesNotContainKeys("Cookie", "Authorization");
    }

    @Test
    void startUpWarnsOfAnEntryThatNoClientHasTaken() {
        assertThat(this.shop.bean(StartupWarnings.class).messages())
                .filteredOn(message -> message.contains("mplus.clients"))
                .singleElement()
                .asString()
                .contains("[misspelled]");
    }

    private String logged() {
        return this.shop.problems().stream()
                .filter(event -> event.getThrowableProxy() != null)
                .map(event -> ThrowableProxyUtil.asString(event.getThrowableProxy()))
                .collect(Collectors.joining());
    }
}
