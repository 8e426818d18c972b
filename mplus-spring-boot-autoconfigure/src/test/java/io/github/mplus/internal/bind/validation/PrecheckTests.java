package io.github.mplus.internal.bind.validation;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.validation.valueextraction.Unwrapping;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.validator.constraints.Length;
import org.hibernate.validator.constraints.Range;
import org.hibernate.validator.constraints.URL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

class PrecheckTests {

    private static final LocalValidatorFactoryBean VALIDATOR = new LocalValidatorFactoryBean();

    static {
        VALIDATOR.afterPropertiesSet();
    }

    private final Precheck precheck = new Precheck(VALIDATOR);

    @Test
    void forStandardConstraintsItAgreesWithTheValidator() {
        Random random = new Random(7);
        int valid = 0;
        for (int round = 0; round < 5000; round++) {
            Cart cart = new Cart(
                    mostly(random, "ann", null, " ", "", "much too long", "\u3000"),
                    mostly(random, 1, 0, -1, 100, Integer.MIN_VALUE),
                    mostly(random, new BigDecimal("1.5"), null, BigDecimal.ZERO, new BigDecimal("0.001")),
                    mostly(random, 0.5, null, 1.0, 1.01, Double.NaN),
                    mostly(random, "a@b.c", null, "a"),
                    mostly(random, item(random), null, new Special("a", false), new Special("a", true)),
                    mostly(random, Arrays.asList(item(random), item(random)), null, List.of(), Arrays.asList((Item)
                            null)),
                    mostly(random, Set.of(item(random)), null, Set.of()),
                    mostly(random, Map.of("k", 1), null, Map.of("", 1), Map.of("k", 0)),
                    mostly(random, Optional.of(1L), null, Optional.empty(), Optional.of(0L)),
                    mostly(random, new int[1], null, new int[3]));
            boolean expected = VALIDATOR.validate(cart).isEmpty();
            assertThat(this.precheck.confirms(cart)).as("%s", cart).isEqualTo(expected);
            valid += expected ? 1 : 0;
        }
        assertThat(valid).isBetween(1000, 4000);
    }

    static Stream<Object> beyondItsReach() {
        Node circle = new Node();
        circle.next = circle;
        return Stream.of(
                new OnGetter(),
                new BehindGetter(),
                new Shadowing(),
                new Wrapped(OptionalInt.empty()),
                new Unwrapped(Optional.empty()),
                new Dated(LocalDate.MAX),
                new Patterned("b"),
                new Composed(null),
                new InArray(new Item[] {new Item("")}),
                new Node[] {circle},
                circle,
                new Grouped(null),
                new Rows(List.of(List.of(new Item("")))),
                new Cells(List.of(List.of(""))),
                new Generic<>(""),
                new Legacy(List.of(new Item(""))));
    }

    @ParameterizedTest
    @MethodSource("beyondItsReach")
    void itConfirmsNothingThatItCannotJudge(Object bean) {
        assertThat(this.precheck.confirms(bean)).isFalse();
    }

    @Test
    void forPatternsDatesAndHibernatesConstraintsItAgreesToo() {
        Random random = new Random(7);
        int valid = 0;
        for (int round = 0; round < 2000; round++) {
            Contact contact = new Contact(
                    mostly(random, "AB-1", null, "ab-1", "AB-1\n", "xAB-1", ""),
                    mostly(random, "a@b.cn", null, "a@b.org", "a b@b.cn"),
                    mostly(random, LocalDate.EPOCH, null, LocalDate.MAX),
                    mostly(random, "ab", null, "a", "abcd"),
                    mostly(random, 1, null, 0, 3),
                    mostly(random, "https://a.cn", null, "ftp://a.cn", "a"));
            boolean expected = VALIDATOR.validate(contact).isEmpty();
            assertThat(this.precheck.confirms(contact)).as("%s", contact).isEqualTo(expected);
            valid += expected ? 1 : 0;
        }
        assertThat(valid).isBetween(500, 1800);
    }

    @Test
    void itGoesByTheValidatorsClock() {
        try (LocalValidatorFactoryBean early = new LocalValidatorFactoryBean()) {
            early.setConfigurationInitializer(
                    setup -> setup.clockProvider(() -> Clock.fixed(Instant.EPOCH, ZoneOffset.UTC)));
            early.afterPropertiesSet();
            Dated dated = new Dated(LocalDate.of(2000, 1, 1));

            assertThat(this.precheck.confirms(dated)).isTrue();
            assertThat(new Precheck(early).confirms(dated)).isFalse();
        }
    }

    @Test
    void itOverlooksWhatTheValidatorOverlooks() {
        ArrayRows rows = new ArrayRows(List.<Item[]>of(new Item[] {new Item("")}));
        assertThat(this.precheck.confirms(rows))
                .isEqualTo(VALIDATOR.validate(rows).isEmpty());
    }

    @Test
    void aValidatorOfTheApplicationsOwnClassIsAlwaysAsked() {
        try (LocalValidatorFactoryBean own = new LocalValidatorFactoryBean() {}) {
            own.afterPropertiesSet();
            assertThat(this.precheck.confirms(new Item("a"))).isTrue();
            assertThat(new Precheck(own).confirms(new Item("a"))).isFalse();
        }
    }

    private static Item item(Random random) {
        return new Item(mostly(random, "a", "", null));
    }

    @SafeVarargs
    private static <T> T mostly(Random random, T usual, T... others) {
        return random.nextInt(10) > 0 ? usual : others[random.nextInt(others.length)];
    }

    static class Item {

        @NotEmpty
        private final String sku;

        Item(String sku) {
            this.sku = sku;
        }
    }

    static class Special extends Item {

        @AssertTrue
        private final boolean agreed;

        Special(String sku, boolean agreed) {
            super(sku);
            this.agreed = agreed;
        }
    }

    record Cart(
            @NotBlank @Size(max = 5) String name,
            @Min(0) @Max(99) int count,
            @Positive @Digits(integer = 3, fraction = 2) BigDecimal price,
            @DecimalMax("1") Double share,
            @Email String email,
            @NotNull @Valid Item main,
            @NotEmpty List<@NotNull @Valid Item> items,
            @Valid Set<Item> extras,
            Map<@NotBlank String, @Positive Integer> sizes,
            Optional<@NotNull @Min(1) Long> coupon,
            @Size(max = 2) int[] codes) {}

    static class OnGetter {

        String name = "set";

        @NotNull
        public String getName() {
            return null;
        }
    }

    static class BehindGetter {

        List<String> names = List.of();

        public List<@NotBlank String> getNames() {
            return List.of("");
        }
    }

    static class Shadowing extends Item {

        String sku = "fine";

        Shadowing() {
            super("");
        }
    }

    static class Node {

        @Valid
        Node next;
    }

    record Rows(List<List<@Valid Item>> rows) {}

    record Cells(List<@NotEmpty List<@NotBlank String>> rows) {}

    record ArrayRows(List<@Valid Item[]> rows) {}

    record Legacy(@Valid Object any) {}

    record Generic<T extends CharSequence>(@NotBlank T value) {}

    record Wrapped(@NotNull OptionalInt value) {}

    record Unwrapped(
            @NotNull(payload = Unwrapping.Unwrap.class) Optional<String> value) {}

    record Contact(
            @Pattern(regexp = "[A-Z]+-\\d", flags = Pattern.Flag.CASE_INSENSITIVE)
            String code,

            @Email(regexp = ".*cn") String email,
            @Past LocalDate born,
            @Length(min = 2, max = 3) String name,
            @Range(min = 1, max = 2) Integer rank,
            @URL(protocol = "https") String site) {}

    record Dated(@Past LocalDate day) {}

    record Patterned(@Pattern(regexp = "a") String text) {}

    record Composed(@NotNull @Range(max = 1) Integer count) {}

    record InArray(@Valid Item[] items) {}

    record Grouped(@NotNull(groups = Runnable.class) String name) {}
}
