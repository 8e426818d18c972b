package io.github.mplus.contract.bind;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.Multipart;
import io.github.mplus.contract.TestServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** What payment providers, old HTTP libraries and Spring's own forms send. */
class RealClientTests {

    private static final String FORM = "application/x-www-form-urlencoded";

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class).properties("mplus.body.max-size=64KB");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "; text/html; charset=utf-8",
                ";charset=UTF-8;charset=utf-8",
                "; charset=\"utf-8\";;",
                "; charset=ISO-8859-1"
            })
    void onlyTheTypeAndCharsetOfAFormCount(String parameters) {
        server.send("POST", "/order", FORM + parameters, "note=%E8%8C%B6".getBytes(UTF_8))
                .has(200, "{'note':'茶'}");
    }

    @Test
    void textThatIsNotUtf8IsWhatItSays() {
        server.send("POST", "/order", FORM + ";charset=ISO-8859-1", "note=caf%E9".getBytes(UTF_8))
                .has(200, "{'note':'café'}");
        server.form("/order", "note=caf%E9").says(400, "UTF-8");
    }

    @Test
    void aPackedBodyIsRefusedByItsEncoding() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write("{}".getBytes(UTF_8));
        }
        server.send("POST", "/order", "application/json", packed.toByteArray(), "Content-Encoding", "gzip")
                .says(415, "gzip");
        server.json("/order", "{\"note\":\"a\"}", "Content-Encoding", "UTF-8").has(200, "{'note':'a'}");
    }

    @Test
    void onlyPartsThatBindAreDecoded() {
        byte[] latin = "café".getBytes(ISO_8859_1);
        server.multipart("/order", Multipart.of("note", "a").part("other", null, null, latin))
                .has(200, "{'note':'a'}");
        server.multipart("/order", Multipart.of().part("note", null, null, latin))
                .rejects("note");
    }

    @Test
    void aBoundaryThatDoesNotMatchIsNamed() {
        byte[] body = Multipart.of("note", "a").bytes();
        server.send("POST", "/order", "multipart/form-data; boundary=other", body)
                .says(400, "boundary");
        server.send("POST", "/order", "multipart/form-data", body).says(400, "boundary");
        server.send("POST", "/order?note=q", Multipart.TYPE, new byte[0]).has(200, "{'note':'q'}");
    }

    @Test
    void numbersThatAreNotASequenceStayKeys() {
        server.form("/order", "extra[qty][52]=2&extra[qty][7]=1&extra[ids][1]=b&extra[ids][0]=a")
                .has(200, "{'extra':{'qty':{'52':'2','7':'1'},'ids':['a','b']}}");
    }

    @Test
    void springsMarkersDefaultsAndQuotedKeysHoldAtAnyDepth() {
        server.form("/order", "labels['a.b']=x&_topics=on&!count=5&inner._topics=on&!inner.count=6")
                .has(200, "{'labels':{'a.b':'x'},'topics':[],'count':5,'inner':{'topics':[],'count':6}}");
        server.form("/order", "_topics=on&topics=tea&!count=5&count=2").has(200, "{'topics':['tea'],'count':2}");
    }

    @Test
    void aHookCanLetJsonSentAsTextBind() {
        server.send("POST", "/beacon", "text/plain;charset=UTF-8", "{\"note\":\"茶\"}".getBytes(UTF_8))
                .has(200, "{'note':'茶'}");
    }

    @Test
    void aDownloadKeepsItsName() {
        assertThat(server.get("/download").header("Content-Disposition"))
                .endsWith("; filename*=UTF-8''%E6%8A%A5%20%E8%A1%A8.csv");
    }

    /** The body is far more than the sockets' buffers and Tomcat's own allowance would take. */
    @ParameterizedTest
    @CsvSource({"application/json,413", "text/csv,415", "multipart/form-data; boundary=b,413"})
    void aClientThatSendsEverythingBeforeItReadsGetsItsRefusal(String type, int status) throws IOException {
        byte[] piece = new byte[1024 * 1024];
        try (Socket socket = server.open("POST /order HTTP/1.1\r\nHost: localhost\r\nContent-Type: " + type
                + "\r\nContent-Length: " + 24 * piece.length + "\r\n\r\n")) {
            for (int i = 0; i < 24; i++) {
                socket.getOutputStream().write(piece);
            }
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 " + status);
        }
    }

    record Order(
            String note,
            Integer count,
            List<String> topics,
            Map<String, String> labels,
            Map<String, Object> extra,
            Order inner) {}

    static class TextAsJson implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            if (pp.header("Content-Type", "").startsWith("text/plain")) {
                pp.setRequestHeader("Content-Type", "application/json");
            }
        }
    }

    @RestController
    static class Api {

        @PostMapping("/order")
        Order order(@Bind Order order) {
            return order;
        }

        @Before(TextAsJson.class)
        @PostMapping("/beacon")
        Order beacon(@Bind Order order) {
            return order;
        }

        @GetMapping("/download")
        void download(PlusPlus pp) {
            pp.respHeader("Content-Disposition", "attachment; filename=\"报 表.csv\"")
                    .plain("a", 200);
        }
    }
}
