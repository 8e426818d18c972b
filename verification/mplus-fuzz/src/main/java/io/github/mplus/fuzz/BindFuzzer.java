package io.github.mplus.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mplus.BindFailure;
import io.github.mplus.Query;
import io.github.mplus.Violation;
import io.github.mplus.internal.bind.json.jackson2.Jackson2Engine;
import io.github.mplus.internal.bind.json.jackson3.Jackson3Engine;
import java.util.Arrays;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.mock.web.MockMultipartHttpServletRequest;
import org.springframework.mock.web.MockPart;
import org.springframework.util.Assert;

/**
 * The target for Jazzer. An input's first byte picks how the rest is sent. Binding may only succeed or fail with a
 * {@link BindFailure} that names a cause, must allocate little, and must end alike on Jackson 2 and 3.
 */
public final class BindFuzzer {

    /** Far more than a kilobyte of input needs, with room for classes that are loaded on the way. */
    private static final long MAX_ALLOCATION = 64L << 20;

    private static final Binding JACKSON_2 = new Binding(Jackson2Engine.withDefaultMapper(), Model.class);

    private static final Binding JACKSON_3 = new Binding(Jackson3Engine.withDefaultMapper(), Model.class);

    private BindFuzzer() {}

    /** Loads the classes before the clock for a single input starts. */
    public static void fuzzerInitialize() {
        byte[] invalid = "count=1001".getBytes(UTF_8);
        outcome(JACKSON_2, 1, invalid);
        outcome(JACKSON_3, 1, invalid);
        parseQuery("a=%41");
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        long before = Binding.THREADS.getCurrentThreadAllocatedBytes();
        int way = input[0] & 7;
        byte[] sent = Arrays.copyOfRange(input, 1, input.length);
        if (way == 7) {
            parseQuery(new String(sent, UTF_8));
        } else {
            String second = outcome(JACKSON_2, way, sent);
            String third = outcome(JACKSON_3, way, sent);
            Assert.state(second.equals(third), () -> "Jackson 2: " + second + "; Jackson 3: " + third);
        }
        long allocated = Binding.THREADS.getCurrentThreadAllocatedBytes() - before;
        Assert.state(allocated < MAX_ALLOCATION, () -> "Allocated " + allocated + " bytes");
    }

    private static void parseQuery(String text) {
        String encoded = Query.parse(text).encode();
        Assert.state(Query.parse(encoded).encode().equals(encoded), "A query changed when it was parsed again");
    }

    private static String outcome(Binding binding, int way, byte[] sent) {
        try {
            switch (way) {
                case 0 -> binding.bind(Binding.post(Binding.JSON, sent));
                case 1 -> binding.bind(Binding.post(Binding.FORM, sent));
                case 2 -> binding.bind(query(sent));
                case 3 -> binding.bind(multipart(sent));
                case 4 -> binding.bind(Binding.post(Binding.FORM + ";charset=GBK", sent));
                case 5 -> binding.readUntyped(Binding.post(Binding.JSON, sent));
                default -> binding.readUntyped(Binding.post(Binding.FORM, sent));
            }
            return "bound";
        } catch (BindFailure ex) {
            Assert.state(
                    ex.kind() != BindFailure.Kind.CONVERSION || !ex.errors().isEmpty(), "No field is named");
            return ex.kind() + " "
                    + ex.errors().stream().map(Violation::field).sorted().toList();
        }
    }

    private static MockHttpServletRequest query(byte[] sent) {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/");
        request.setQueryString(new String(sent, UTF_8));
        return request;
    }

    /** The container parses multipart bodies, so the input is split into JSON parts and JSON files here. */
    private static MockHttpServletRequest multipart(byte[] sent) {
        MockMultipartHttpServletRequest request = new MockMultipartHttpServletRequest();
        for (String pair : new String(sent, UTF_8).split("&", -1)) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                continue;
            }
            String name = pair.substring(0, equals);
            byte[] content = pair.substring(equals + 1).getBytes(UTF_8);
            if (content.length % 2 == 1) {
                request.addFile(new MockMultipartFile(name, "blob", Binding.JSON, content));
            } else {
                request.addPart(new MockPart(name, null, content, MediaType.APPLICATION_JSON));
            }
        }
        return request;
    }
}
