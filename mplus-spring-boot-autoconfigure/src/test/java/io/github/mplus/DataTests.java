package io.github.mplus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class DataTests {

    private static final Supplier<Object> NEVER = () -> {
        throw new AssertionError("called");
    };

    @Test
    void keepsOrderAndNull() {
        assertThat(Data.of("z", 1, "a", null).set("m", () -> 2).setAll(Map.of("z", 3)))
                .hasToString("{z=3, a=null, m=2}");
    }

    @Test
    void callsASupplierOnlyIfItsValueIsNeeded() {
        Data data = Data.of("a", null)
                .setIfAbsent("a", NEVER)
                .setIf(false, "b", NEVER)
                .setPairsIf(false, NEVER)
                .setAllIf(false, Map.of("b", NEVER))
                .setIfAbsent("c", () -> 1)
                .setPairsIf(true, () -> List.of("d", 2));
        assertThat(data).hasToString("{a=null, c=1, d=2}");
    }

    @Test
    void refusesAKeyWithoutAValue() {
        assertThatIllegalArgumentException().isThrownBy(() -> Data.of("a", 1, "b"));
    }
}
