package io.github.mplus.internal.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.body.memory.BodyMemory;
import io.github.mplus.internal.body.memory.RequestMemory;
import java.io.IOException;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockHttpServletRequest;

/** Bodies that end at, before and after the end of a chunk. */
class BodyBufferTests {

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 8190, 8191, 8192, 8193, 16_384, 16_385, 70_000})
    void aBodyIsReadAgainWhateverLengthWasDeclared(int size) throws IOException {
        byte[] body = bytes(size);
        for (long declared : new long[] {-1, 0, size / 2, size - 1, size, size + 1}) {
            BodyBuffer streamed = buffer(body, declared, 100_000);
            assertThat(read(streamed)).isEqualTo(body);
            assertThat(streamed.all()).isEqualTo(body);
            assertThat(read(streamed)).isEqualTo(body);

            BodyBuffer begun = buffer(body, declared, 100_000);
            new ReplayInputStream(begun).read();
            assertThat(begun.all()).isEqualTo(body);
            assertThat(read(begun)).isEqualTo(body);
        }
    }

    @Test
    void aSmallBodyOverTheLimitIsStreamedOnceAndNotKept() throws IOException {
        byte[] body = bytes(101);
        for (long declared : new long[] {-1, 100, 101, Long.MAX_VALUE}) {
            BodyBuffer buffer = buffer(body, declared, 100);
            assertThat(read(buffer)).isEqualTo(body);
            assertThatExceptionOfType(BindFailure.class).isThrownBy(buffer::all);
            assertThatExceptionOfType(BindFailure.class).isThrownBy(() -> read(buffer));
        }
    }

    private static byte[] bytes(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return bytes;
    }

    private static byte[] read(BodyBuffer buffer) throws IOException {
        return new ReplayInputStream(buffer).readAllBytes();
    }

    private static BodyBuffer buffer(byte[] body, long declared, int limit) {
        MockHttpServletRequest request = new MockHttpServletRequest() {
            @Override
            public long getContentLengthLong() {
                return declared;
            }
        };
        request.setContent(body);
        return new BodyBuffer(request, limit, () -> Locale.ENGLISH, new RequestMemory(BodyMemory.unlimited()));
    }
}
