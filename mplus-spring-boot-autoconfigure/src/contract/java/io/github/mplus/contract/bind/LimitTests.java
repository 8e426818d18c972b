package io.github.mplus.contract.bind;

import static io.github.mplus.contract.bind.Probe.JSON;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The default limits. The build gives these tests a heap of 256 MB, which their client shares. */
class LimitTests {

    @RegisterExtension
    static final TestServer server = Probe.application(Booking.Api.class);

    private static final int MEGABYTE = 1024 * 1024;

    private final Probe<Booking> booking = new Probe<>(server, Booking.class);

    @Test
    void aBodyJustBelowTheLimitBinds() {
        String name = "m".repeat(10 * MEGABYTE - 20);
        assertThat(this.booking
                        .model(this.booking.json("{'guest_name':'" + name + "'}"))
                        .guestName()
                        .length())
                .isEqualTo(name.length());
        assertThat(this.booking
                        .model(this.booking.form("guest_name=" + name))
                        .guestName()
                        .length())
                .isEqualTo(name.length());
    }

    @Test
    void aDeclaredLengthOverTheLimitIsRefusedBeforeTheBodyArrives() throws IOException {
        try (Socket socket =
                server.open("POST /bookings HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
                        + "Content-Length: 2000000000\r\n\r\n{")) {
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void aChunkedBodyIsRefusedOnceItPassesTheLimit() {
        List<byte[]> chunks =
                new ArrayList<>(Collections.nCopies(10, " ".repeat(MEGABYTE).getBytes(UTF_8)));
        chunks.add("{}".getBytes(UTF_8));
        server.send("POST", "/any", HttpRequest.BodyPublishers.ofByteArrays(chunks), "Content-Type", JSON)
                .says(413, "10485760", "mplus.body.max-size");
    }

    @Test
    void tenThousandValuesBindAndOneMoreIsRefused() {
        String form = "guest_name=Mei" + "&rooms=4".repeat(9_999);
        assertThat(this.booking.model(this.booking.form(form)).rooms()).hasSize(9_999);
        this.booking.form(form + "&rooms=4").says(400, "10000", "mplus.bind.max-values");
        server.form("/bookings?nights=1", form).says(400, "mplus.bind.max-values");
        this.booking.form("rooms=" + "4,".repeat(4_000_000)).says(400, "mplus.bind.max-values");
    }

    @Test
    void sixtyFourLevelsBindAndOneMoreIsRefused() {
        server.json("/any", "[".repeat(64) + "]".repeat(64)).is(200);
        server.json("/any", "[".repeat(65) + "]".repeat(65)).says(400, "64", "mplus.bind.max-depth");
        server.json("/any", "{\"a\":".repeat(100_000)).says(400, "mplus.bind.max-depth");
        server.form("/any", "a" + "[a]".repeat(63) + "=1").is(200);
        server.form("/any", "a" + "[a]".repeat(64) + "=1").says(400, "mplus.bind.max-depth");
        server.form("/any", "a" + "[a]a".repeat(40) + "=1").says(400, "mplus.bind.max-depth");
        this.booking.form("bill_to" + ".a".repeat(100_000) + "=1").says(400, "mplus.bind.max-depth");
        this.booking.form("extras=" + "[".repeat(100_000)).says(400, "mplus.bind.max-depth");
    }

    @Test
    void aTypeThatIsAListOfItselfEndsAtTheDepthLimit() {
        record Tree(@JsonValue List<Tree> branches) {
            @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
            Tree {}
        }
        Probe<Tree> tree = new Probe<>(server, Tree.class);
        assertThat(tree.model(tree.json("[[]]"))).isEqualTo(new Tree(List.of(new Tree(List.of()))));
        tree.json("[1]").says(400, "mplus.bind.max-depth");
    }

    @Test
    void aHugeIndexOnlyOrders() {
        server.form("/bookings", "guest_name=Mei&extras[99999999999].code=gym&extras[2147483647].code=spa")
                .has(200, "{'extras':[{'code':'spa'},{'code':'gym'}]}");
    }

    @Test
    void aHundredErrorsAreListedOfAnyNumber() {
        for (String element : List.of("{}", "{'net_price':'x'}")) {
            Answer answer = this.booking.json(
                    "{'guest_name':'Mei','extras':[" + (element + ",").repeat(200_000) + element + "]}");
            assertThat(answer.is(400).<List<String>>at("$.errors[*].field"))
                    .hasSize(100)
                    .last()
                    .asString()
                    .startsWith("extras[99]");
        }
    }

    @Test
    void aNumberCannotBeMuchLargerThanItsSpelling() {
        record Model(int a, BigDecimal b, BigInteger c, Object d, Duration e, Date f) {}
        Probe<Model> probe = new Probe<>(server, Model.class);
        probe.rejects(
                "{'a':1e999999999,'b':1e-999999999,'c':1e999,'d':1e999999999,'e':1e999999999,'f':1e999}",
                null,
                "a",
                "b",
                "c",
                "d",
                "e",
                "f");
        probe.rejects(null, "a=1e999999999&b=" + "9".repeat(2000) + "&c=1e999", "a", "b", "c");
        probe.json("{'b':" + "9".repeat(1_000_000) + "}").says(400, "longer than");
    }

    @Test
    void tooManyTokensAreRefused() {
        server.json("/any", "[" + "0,".repeat(4_000_000) + "0]").says(400, "mplus.bind.max-json-tokens");
        server.json("/any", "[" + "0.5,".repeat(1_000_000) + "0]").says(400, "mplus.bind.max-json-tokens");
    }
}
