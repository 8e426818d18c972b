package io.github.mplus.contract.bind;

import static io.github.mplus.contract.bind.Probe.FORM;
import static io.github.mplus.contract.bind.Probe.JSON;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.contract.Multipart;
import io.github.mplus.contract.TestServer;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestTests {

    @RegisterExtension
    static final TestServer server = Probe.application(Booking.Api.class);

    private static final String MEI = "{\"guest_name\":\"Mei\"}";

    private final Probe<Booking> booking = new Probe<>(server, Booking.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            wishes=cot&wishes=view                  | {'wishes':['cot','view']}
            wishes[]=cot&wishes[]=view              | {'wishes':['cot','view']}
            wishes[10]=view&wishes[9]=cot           | {'wishes':['cot','view']}
            wishes=quiet%2C+high                    | {'wishes':['quiet, high']}
            wishes=+cot+&wishes=                    | {'wishes':[' cot ','']}
            rooms=4,+5&rooms=&rooms=6               | {'rooms':[4,5,6]}
            bill_to.town=Graz&bill_to.postcode=0801 | {'bill_to':{'town':'Graz','postcode':'0801'}}
            bill_to[town]=Graz                      | {'bill_to':{'town':'Graz'}}
            extras[2][code]=spa&extras[40].code=gym | {'extras':[{'code':'spa'},{'code':'gym'}]}
            nights=&arrival=+&board=&bill_to=&rooms=| {'nights':null,'arrival':null,'board':null,'bill_to':null,'rooms':null,'breakfast':false}
            nights=+2+                              | {'nights':2}
            nights=2&nights=2.0                     | {'nights':2}
            NIGHTS=2&Bill_To.Town=Graz              | {'nights':2,'bill_to':{'town':'Graz'}}
            breakfast=ON                            | {'breakfast':true}
            breakfast=No                            | {'breakfast':false}
            breakfast=0&breakfast=1                 | {'breakfast':true}
            breakfast=yes&breakfast=false           | {'breakfast':true}
            board=full                              | {'board':'FULL'}
            arrival=2027/1/9                        | {'arrival':'2027-01-09'}
            check_in=2027-01-09+14:05               | {'check_in':'2027-01-09T14:05:00'}
            paid_at=2027-01-09T14:05:00+08:00       | {'paid_at':'2027-01-09T14:05:00+08:00'}
            confirmed=true&CONFIRMED=1&campaign=x   | {'confirmed':false}
            """)
    void ordinarySpellingsBindFromAFormAndAQuery(String pairs, String expected) {
        String all = "guest_name=Mei&" + pairs;
        server.form("/bookings", all).has(200, expected);
        server.get("/bookings?" + all.replace("[", "%5B").replace("]", "%5D")).has(200, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'nights':2.5                   | nights=2.5             | nights       | whole number
            'nights':4294967298            | nights=4294967298      | nights       | 2147483647
            'nights':1,'Nights':2          | nights=1&nights=2      | nights       | only once
            'nights':[1]                   | nights.x=1             | nights       | whole number
            'rate':'2,5'                   | rate=2,5               | rate         | 1234.5
            'arrival':'09/01/2027'         | arrival=09/01/2027     | arrival      | yyyy-MM-dd
            'arrival':'2027-02-29'         | arrival=2027-02-29     | arrival      | yyyy-MM-dd
            'paid_at':'2027-01-09T14:05'   | paid_at=2027-01-09T14:05 | paid_at    | +08:00
            'board':1                      | board=1                | board        | HALF, FULL
            'breakfast':2                  | breakfast=maybe        | breakfast    | true or false
            'bill_to':'Graz'               | bill_to=Graz           | bill_to      | object
            'extras':{'code':'spa'}        | extras.code=spa        | extras       | list
            'extras':[{'net_price':'low'}] | extras[3].net_price=low | extras[0].net_price | number
            """)
    void anAmbiguousValueIsRefusedWithWhatWasExpected(String members, String pairs, String field, String expected) {
        this.booking.everyWay(
                "{" + members + "}",
                pairs,
                (way, answer) -> answer.rejects(field).says(400, expected));
    }

    @Test
    void jsonIsAsTolerantAsAForm() {
        server.json("/bookings", """
                {"Guest_Name":"Mei","nights":" 2","board":"half","arrival":"2027/01/09","breakfast":"on",
                 "rate":"","confirmed":true}""")
                .has(
                        200,
                        "{'nights':2,'board':'HALF','arrival':'2027-01-09','breakfast':true,'rate':null,'confirmed':false}");
    }

    @Test
    void aDecimalKeepsEveryDigit() {
        this.booking.everyWay(
                "{'guest_name':'Mei','rate':98765432109876543.210}",
                "guest_name=Mei&rate=98765432109876543.210",
                (way, answer) -> assertThat(this.booking.model(answer).rate()).hasToString("98765432109876543.210"));
    }

    @Test
    void everyErrorOfAStageIsListedWithoutTheRejectedValue() {
        this.booking.everyWay(
                "{'board':'s3cret','nights':'s3cret'}",
                "board=s3cret&nights=s3cret",
                (way, answer) ->
                        assertThat(answer.rejects("nights", "board").text()).doesNotContain("s3cret"));
        this.booking.rejects(
                "{'extras':[{'code':'spa','net_price':-1}],'bill_to':{'postcode':'1'}}",
                "extras[0].code=spa&extras[0].net_price=-1&bill_to.postcode=1",
                "bill_to.town",
                "extras[0].net_price",
                "guest_name");
    }

    @Test
    void errorsComeInChineseOnRequest() {
        this.booking.form("nights=x", "Accept-Language", "zh-CN").says(400, "部分参数无法解析", "必须是整数");
        this.booking.form("nights=1", "Accept-Language", "zh-CN").says(400, "部分参数未通过校验", "不能为空");
        this.booking.json("{,", "Accept-Language", "zh-TW").says(400, "第 1 行");
        this.booking.form("nights=x", "Accept-Language", "fi").says(400, "whole number");
    }

    @Test
    void eachFieldComesFromTheFirstSourceThatHasIt() {
        String url = "/bookings/3?id=5&guest_name=Li&nights=2&wishes=b&bill_to.postcode=8010";
        String expected =
                "{'id':3,'guest_name':'Mei','nights':2,'wishes':['a'],'bill_to':{'town':'Graz','postcode':'8010'}}";
        server.json(url, "{\"id\":4,\"guest_name\":\"Mei\",\"wishes\":[\"a\"],\"bill_to\":{\"town\":\"Graz\"}}")
                .has(200, expected);
        server.form(url, "id=4&guest_name=Mei&wishes=a&bill_to.town=Graz").has(200, expected);
        server.multipart(url, Multipart.of("id", "4", "guest_name", "Mei", "wishes", "a", "bill_to.town", "Graz"))
                .has(200, expected);
    }

    @Test
    void headersNeverBind() {
        server.get("/bookings?guest_name=Mei", "Nights", "5", "Board", "FULL").has(200, "{'nights':null,'board':null}");
    }

    @Test
    void fromAndConsumesNarrowTheSources() {
        server.json("/body-only/3?nights=2", MEI).has(200, "{'id':null,'nights':null}");
        server.json("/url-only/3?id=4&guest_name=Li", "{broken").has(200, "{'id':3,'guest_name':'Li'}");
        server.json("/json-only", MEI).is(200);
        assertThat(server.form("/json-only", "guest_name=Mei").status()).isEqualTo(415);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET", "POST", "PUT", "PATCH", "DELETE"})
    void aBodyBindsOnAnyMethod(String method) {
        server.send(method, "/bookings", FORM, "guest_name=Mei".getBytes(UTF_8)).has(200, MEI);
        server.send(method, "/bookings", "application/vnd.hotel+json; v=3", MEI.getBytes(UTF_8))
                .has(200, MEI);
        server.send(
                        method,
                        "/bookings",
                        Multipart.TYPE,
                        Multipart.of("guest_name", "Mei").bytes())
                .has(200, MEI);
        server.send(method, "/bookings?guest_name=Mei", JSON, new byte[0]).has(200, MEI);
    }

    @Test
    void aChunkedBodyBinds() {
        HttpRequest.BodyPublisher chunks = HttpRequest.BodyPublishers.ofByteArrays(
                List.of(MEI.substring(0, 7).getBytes(UTF_8), MEI.substring(7).getBytes(UTF_8)));
        server.send("POST", "/bookings", chunks, "Content-Type", JSON).has(200, MEI);
    }

    @Test
    void aBodyThatIsNotWhatItClaimsIsRefusedWithTheCause() {
        server.send("POST", "/bookings", "text/plain", MEI.getBytes(UTF_8)).says(415, "Content-Type");
        server.form("/bookings", MEI).says(400, "set Content-Type");
        this.booking.json("{\n\n'nights':1,,}").says(400, "line 3, column 12");
        this.booking.json("{'nights':1").says(400, "line 1");
        this.booking.json("{} {}").says(400, "line 1");
        this.booking.json("null").rejects("guest_name");
        this.booking.json("[]").says(400, "must be an object");
        this.booking.rejects("{'guest_name':'Mei','guest_name':'Mei'}", null, "guest_name");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true,",
        "UTF-16LE,true,",
        "UTF-16BE,true,",
        "UTF-32LE,true,",
        "GBK,false,GBK",
        "GBK,false,gb2312",
        "GB18030,false,GB18030",
        "Big5,false,Big5",
        "UTF-16LE,false,UTF-16LE",
        "UTF-8,true,\"utf-8\""
    })
    void textIsDecodedByItsDeclaredCharsetOrItsMark(String charset, boolean marked, String declared) {
        String mark = marked ? "\uFEFF" : "";
        String parameter = declared != null ? "; charset=" + declared : "";
        byte[] json = (mark + "{\r\n\"guest_name\":\"王美\"}\r\n").getBytes(Charset.forName(charset));
        byte[] form = (mark + "guest_name=王美").getBytes(Charset.forName(charset));
        byte[] part = (mark + "王美").getBytes(Charset.forName(charset));
        server.send("POST", "/bookings", JSON + parameter, json).has(200, "{'guest_name':'王美'}");
        server.send("POST", "/bookings", FORM + parameter, form).has(200, "{'guest_name':'王美'}");
        server.multipart("/bookings", Multipart.of().part("guest_name", null, "text/plain" + parameter, part))
                .has(200, "{'guest_name':'王美'}");
    }

    @Test
    void escapesAreDecodedStrictly() {
        byte[] gbk = "guest_name=%CD%F5%C3%C0".getBytes(UTF_8);
        server.send("POST", "/bookings", FORM + ";charset=GBK", gbk).has(200, "{'guest_name':'王美'}");
        server.send("POST", "/bookings", FORM + ";charset=ISO-8859-1", "guest_name=Zo%EB".getBytes(UTF_8))
                .has(200, "{'guest_name':'Zoë'}");
        server.send("POST", "/bookings", FORM, gbk).says(400, "UTF-8");
        server.get("/bookings?guest_name=%CD%F5").says(400, "UTF-8");
        server.send("POST", "/bookings", JSON, "{\"guest_name\":\"王\"}".getBytes(Charset.forName("GBK")))
                .says(400, "UTF-8");
        server.send("POST", "/bookings", JSON + ";charset=morse", MEI.getBytes(UTF_8))
                .says(415, "charset");
        server.form("/bookings", "guest_name=5%+off%&nights=1").has(200, "{'guest_name':'5% off%'}");
    }

    @Test
    void aPartThatHoldsJsonFillsItsObject() {
        byte[] address = "{\"town\":\"Graz\"}".getBytes(UTF_8);
        for (Multipart body : List.of(
                Multipart.of().part("bill_to", null, null, address),
                Multipart.of().part("bill_to", null, JSON, address),
                Multipart.of().part("bill_to", "blob", JSON, address))) {
            server.multipart("/bookings?guest_name=Mei", body).has(200, "{'bill_to':{'town':'Graz'}}");
        }
        server.multipart(
                        "/bookings?guest_name=Mei",
                        Multipart.of("extras", "[{\"code\":\"spa\"}]", "extras", "{\"code\":\"gym\"}"))
                .has(200, "{'extras':[{'code':'spa'},{'code':'gym'}]}");
        this.booking
                .multipart(Multipart.of("bill_to", "{\"town\":}"))
                .rejects("bill_to")
                .says(400, "line 1");
    }

    @Test
    void aJsonPartCanHoldASingleValue() {
        Multipart body = Multipart.of()
                .part("guest_name", null, JSON, "\"Mei\"".getBytes(UTF_8))
                .part("board", null, JSON, "\"FULL\"".getBytes(UTF_8))
                .part("arrival", null, JSON, "2027-01-09".getBytes(UTF_8))
                .part("wishes", null, JSON, "\"cot\"".getBytes(UTF_8))
                .part("nights", null, JSON, "2".getBytes(UTF_8));
        server.multipart("/bookings", body)
                .has(200, "{'guest_name':'Mei','board':'FULL','arrival':'2027-01-09','wishes':['cot'],'nights':2}");
    }

    @Test
    void aListCanBeTheModel() {
        server.json("/extras?page=2", "[{\"CODE\":\"spa\"}]").has(200, "[{'code':'spa'}]");
        server.form("/extras", "[5].code=gym&[1].code=spa").has(200, "[{'code':'spa'},{'code':'gym'}]");
        server.json("/extras", "").is(200, "[]");
        server.json("/extras", "[{\"code\":\"spa\"},{\"net_price\":-1}]").rejects("[1].code", "[1].net_price");
        server.json("/extras", "{}").says(400, "must be a list");
    }

    @Test
    void bodyMapNestsAFormAndLeavesOutFiles() {
        server.form("/map?q=1", "a=1&b=2&b=3&c.d=4&e[]=5").is(200, "{'a':'1','b':['2','3'],'c':{'d':'4'},'e':['5']}");
        server.multipart("/map", Multipart.of("a", "1").file("f", "f.bin", new byte[3]))
                .is(200, "{'a':'1'}");
        server.multipart(
                        "/map",
                        Multipart.of("a", "1").file("f", "f.bin", new byte[3]).file("f", "g.bin", new byte[3]))
                .is(200, "{'a':'1'}");
        server.json("/map", "{\"a\":1,\"a\":2,\"b\":null}").is(200, "{'a':2,'b':null}");
        server.json("/map", "").is(200, "{}");
        server.json("/map", "[1]").says(400, "object");
    }

    @Test
    void bodyAsConvertsWithoutValidating() {
        server.form("/unchecked", "NET_PRICE=-1").is(200, "{'value':{'code':null,'net_price':-1}}");
        server.form("/unchecked", "net_price=low").rejects("net_price");
        server.json("/unchecked", "null").is(200, "{'value':null}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "true",
                "null",
                "-12",
                "0.1",
                "123456789012345678901234567890",
                "0.10000000000000000000001",
                "\"\"",
                "\"\\u0000\\\"\\\\\"",
                "\"\uFFFD\u2028\"",
                "[[],{},[null]]",
                "{\"\":{\"a.b[0]\":1}}"
            })
    void bodyAsGivesAnyJsonDocumentBack(String document) {
        server.json("/any", " " + document + "\n").isText(200, "{\"value\":" + document + "}");
    }
}
