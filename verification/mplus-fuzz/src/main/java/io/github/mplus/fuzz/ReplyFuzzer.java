package io.github.mplus.fuzz;

import io.github.mplus.client.RemoteCodeException;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.jackson3.Jackson3Engine;
import io.github.mplus.internal.client.RemoteService;
import io.github.mplus.internal.client.RemoteServices;
import io.github.mplus.internal.client.ReplyHead;
import io.github.mplus.internal.client.ReplyReader;
import io.github.mplus.internal.client.UnreadableReplyException;
import io.github.mplus.internal.code.StandardErrorFormat;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.util.Assert;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * The target for Jazzer that reads another service's reply. An input's first byte picks its status and type. The reader
 * may only give data or throw one of its two exceptions, and Jackson has to agree on what is a success, and on its data.
 */
public final class ReplyFuzzer {

    private static final List<String> TYPES = List.of(
            "application/json", "application/json", "application/problem+json", "application/json;charset=UTF-16");

    private static final JsonMapper JACKSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private static final JsonEngine ENGINE = Jackson3Engine.withDefaultMapper();

    private static final ReplyReader READER = Objects.requireNonNull(new RemoteServices(
                    List.of(new RemoteService("stock", true, "0", StandardErrorFormat.Names.DEFAULT, Set.of())),
                    "0",
                    () -> ENGINE,
                    () -> {
                        throw new IllegalStateException("A reply needs no binder");
                    })
            .take("stock"));

    private ReplyFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length == 0) {
            return;
        }
        byte[] sent = Arrays.copyOfRange(input, 1, input.length);
        String type = TYPES.get(input[0] & 3);
        ReplyHead head =
                new ReplyHead((input[0] & 4) == 0 ? 200 : 409, name -> name.equals("Content-Type") ? type : null);
        if (READER.mayHaveCode(head)) {
            ReplyReader.ErrorBody error = READER.readError(head, new ByteArrayResource(sent));
            Assert.state(Arrays.equals(error.body().readAllBytes(), sent), "An error's body has changed");
            if (error.failure() != null) {
                check(error.failure());
            }
            return;
        }
        // Jackson pads the names that it has met with 0xFF, so whether it takes that byte depends on earlier inputs.
        boolean comparable = (input[0] & 3) != 3 && new String(sent, StandardCharsets.ISO_8859_1).indexOf(0xFF) < 0;
        Map<?, ?> whole = comparable && (input[0] & 3) < 2 ? byJackson(sent) : null;
        try {
            byte[] data =
                    READER.unwrap(head, new ByteArrayResource(sent)).body().readAllBytes();
            Object read = data.length > 0 ? JACKSON.readValue(data, Object.class) : null;
            Assert.state(!(read instanceof String) || read.equals(READER.textOf(data)), "Another text");
            Assert.state(
                    !comparable || (whole != null && isSuccess(whole) && Objects.equals(whole.get("data"), read)),
                    "Jackson sees no success, or other data");
        } catch (RemoteCodeException ex) {
            check(ex);
            Assert.state(
                    whole == null || String.valueOf(whole.get("data")).equals(String.valueOf(ex.dataAs(Object.class))),
                    "Other data in a code");
        } catch (UnreadableReplyException ex) {
            check(ex);
            // Jackson's mapper also takes a member twice, and guesses at UTF-16.
            Assert.state(
                    whole == null
                            || !isSuccess(whole)
                            || String.valueOf(ex.getMessage()).matches(".*(twice|in UTF-8)"),
                    "A success was refused");
        }
    }

    private static void check(RuntimeException failure) {
        Assert.state(
                String.valueOf(failure.getMessage()).matches("The client 'stock' \\P{Cc}+"),
                "Not one line with a name");
        if (failure instanceof RemoteCodeException code) {
            Object data = code.dataAs(Object.class);
            Assert.state(data == null || ENGINE.write(data).length > 0, "The data cannot be relayed");
        }
    }

    private static boolean isSuccess(Map<?, ?> envelope) {
        return String.valueOf(envelope.get("code")).matches("0+");
    }

    private static @Nullable Map<?, ?> byJackson(byte[] sent) {
        try {
            return JACKSON.readValue(sent, Object.class) instanceof Map<?, ?> members ? members : null;
        } catch (JacksonException | NumberFormatException ex) {
            return null;
        }
    }
}
