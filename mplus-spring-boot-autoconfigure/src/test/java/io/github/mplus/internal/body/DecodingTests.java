package io.github.mplus.internal.body;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DecodingTests {

    @Test
    void anyByteAtAnyPlaceDecidesWhetherBytesArePlainAscii() {
        for (int place = 0; place < 19; place++) {
            for (int value = Byte.MIN_VALUE; value <= Byte.MAX_VALUE; value++) {
                byte[] bytes = new byte[19];
                Arrays.fill(bytes, (byte) (place % 2 == 0 ? 1 : 127));
                bytes[place] = (byte) value;
                assertThat(Decoding.isPlainAscii(bytes))
                        .as("%d at %d", value, place)
                        .isEqualTo(value > 0);
            }
        }
    }
}
