package io.github.mplus.internal.bind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.jackson2.Jackson2Engine;
import io.github.mplus.internal.bind.json.jackson3.Jackson3Engine;
import io.github.mplus.internal.bind.mvc.JsonConverters;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

class PlainModelsTests {

    private final PlainModels models = new PlainModels();

    /** Every class that the binding tests declare, model or not, is a sample. */
    @Test
    void whatItConfirmsPassesTheChecksOfStartUp() throws Exception {
        List<Class<?>> confirmed = new ClassFileImporter()
                .importUrl(getClass().getProtectionDomain().getCodeSource().getLocation()).stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(this.models::confirms)
                        .toList();
        try (LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean()) {
            validator.afterPropertiesSet();
            for (JsonEngine engine : List.of(Jackson3Engine.withDefaultMapper(), Jackson2Engine.withDefaultMapper())) {
                Binder binder = new Binder(JsonConverters.without(engine), validator);
                assertThat(confirmed)
                        .hasSizeGreaterThan(40)
                        .contains(Order.class, Bean.class)
                        .allSatisfy(type -> assertThat(
                                        binder.model(type, true).shape().isSingle())
                                .isFalse());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                String.class,
                Object.class,
                Runnable.class,
                NoCreator.class,
                Inner.class,
                Misconstrained.class,
                HoldsMisconstrained.class,
                Renamed.class,
                Overloaded.class,
                Single.class,
                Keyed.class
            })
    void itLeavesEveryDoubtToTheMapper(Class<?> type) {
        assertThat(this.models.confirms(type)).isFalse();
    }

    record Order(@NotBlank String name, LocalDate due, List<Order> parts, DayOfWeek day, Bean bean) {}

    public static class Bean {
        @Min(1)
        private int count;

        public void setCount(int count) {
            this.count = count;
        }
    }

    public static class NoCreator {
        public final int count;

        NoCreator(int count) {
            this.count = count;
        }
    }

    public class Inner {
        public int count;
    }

    record Misconstrained(@NotBlank int count) {}

    record HoldsMisconstrained(List<Misconstrained> all) {}

    record Renamed(@JsonProperty("b") int a, int b) {}

    public static class Overloaded extends Bean {
        public long size;

        public void setSize(List<String> size) {}

        public void setSize(Set<String> size) {}
    }

    record Single(String text) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Single {}
    }

    record Keyed(Map<Bean, String> names) {}
}
