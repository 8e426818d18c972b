package io.github.mplus.internal.bind.scalar;

import io.github.mplus.internal.bind.json.JsonNumber;
import io.github.mplus.internal.bind.json.JsonTokens;
import io.github.mplus.internal.text.Phrase;
import io.github.mplus.internal.text.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers, which are never rounded, cut or wrapped. */
public final class NumberScalar implements Scalar {

    /** Bounds digits and exponent, since arithmetic on {@code 1e999999999} takes minutes. */
    private static final int MAX_DIGITS = 1000;

    /** Bounds the zeros that an exponent adds to a whole number, which would otherwise far outgrow its request. */
    private static final int MAX_ZEROS = 30;

    private static final int LONG_DIGITS = 18;

    private static final int SHORT_DECIMAL = 15;

    private static final Map<Class<?>, NumberScalar> RULES = Map.of(
            Byte.class, whole(Byte.MIN_VALUE, Byte.MAX_VALUE),
            Short.class, whole(Short.MIN_VALUE, Short.MAX_VALUE),
            Integer.class, whole(Integer.MIN_VALUE, Integer.MAX_VALUE),
            Long.class, whole(Long.MIN_VALUE, Long.MAX_VALUE),
            BigInteger.class,
                    new NumberScalar(
                            Text.EXPECTED_INTEGER.with(),
                            number -> null,
                            LONG_DIGITS,
                            0,
                            value -> integer(decimal(value))),
            BigDecimal.class,
                    new NumberScalar(
                            Text.EXPECTED_NUMBER.with(),
                            NumberScalar::imprecise,
                            MAX_DIGITS,
                            MAX_DIGITS,
                            NumberScalar::decimal),
            Number.class,
                    new NumberScalar(
                            Text.EXPECTED_NUMBER.with(),
                            NumberScalar::imprecise,
                            LONG_DIGITS,
                            SHORT_DECIMAL,
                            NumberScalar::lossless),
            Double.class, floating(SHORT_DECIMAL, BigDecimal::doubleValue),
            Float.class, floating(7, BigDecimal::floatValue));

    private static final Pattern NUMERAL = Pattern.compile("[+-]?\\d++(\\.\\d++)?([eE][+-]?\\d++)?");

    private final Phrase expected;

    /** Names the range, if a numeral lies outside it. */
    private final Function<String, @Nullable Phrase> range;

    /** Every whole number of up to so many characters fits. */
    private final int integerLength;

    /** Every number with a fraction, no exponent and up to so many characters fits. */
    private final int decimalLength;

    private final Function<Object, @Nullable Object> conversion;

    private NumberScalar(
            Phrase expected,
            Function<String, @Nullable Phrase> range,
            int integerLength,
            int decimalLength,
            Function<Object, @Nullable Object> conversion) {
        this.range = range;
        this.expected = expected;
        this.integerLength = integerLength;
        this.decimalLength = decimalLength;
        this.conversion = conversion;
    }

    static @Nullable Scalar find(Class<?> type) {
        return RULES.get(type);
    }

    /** Returns the exact number that a value spells, unless it spells none or an absurdly long one. */
    public static @Nullable BigDecimal decimal(Object value) {
        String text = value.toString();
        if (text.length() > MAX_DIGITS) {
            return null;
        }
        try {
            BigDecimal number = new BigDecimal(text);
            return Math.abs((long) number.scale()) <= MAX_DIGITS ? number : null;
        } catch (NumberFormatException ex) {
            return null;
        }
    }

    /** Returns a number for a place that takes any: as it was sent, unless the mapper's {@code double} would round it. */
    public static @Nullable Object lossless(Object value) {
        if (value instanceof Number) {
            return value;
        }
        BigDecimal exact = decimal(value);
        return exact != null && value instanceof JsonNumber number && (number.isInteger() || number.fitsDouble())
                ? value
                : exact;
    }

    @Override
    public @Nullable Object convert(Object value) {
        return this.conversion.apply(value);
    }

    @Override
    public boolean takes(JsonTokens.Token token, JsonTokens tokens) {
        return token == JsonTokens.Token.INTEGER
                ? tokens.plainLength() <= this.integerLength
                : token == JsonTokens.Token.DECIMAL && tokens.plainLength() <= this.decimalLength;
    }

    @Override
    public Phrase expected() {
        return this.expected;
    }

    @Override
    public Phrase expectedFor(@Nullable Object sent) {
        String text = Scalars.strip(String.valueOf(sent));
        return Objects.requireNonNullElse(
                NUMERAL.matcher(text).matches() ? this.range.apply(text) : null, this.expected);
    }

    @Override
    public boolean splitsAtComma() {
        return true;
    }

    @Override
    public @Nullable Object reconcile(Object first, Object second) {
        return new BigDecimal(first.toString()).compareTo(new BigDecimal(second.toString())) == 0 ? first : null;
    }

    private static Phrase imprecise(String numeral) {
        return Text.EXPECTED_NUMBER_IN_RANGE.with();
    }

    private static NumberScalar whole(long min, long max) {
        Function<String, @Nullable Phrase> range = numeral -> {
            BigDecimal number = decimal(numeral);
            boolean within = number != null
                    && number.compareTo(BigDecimal.valueOf(min)) >= 0
                    && number.compareTo(BigDecimal.valueOf(max)) <= 0;
            return within ? null : Text.EXPECTED_INTEGER_IN_RANGE.with(min, max);
        };
        return new NumberScalar(
                Text.EXPECTED_INTEGER.with(), range, String.valueOf(max).length() - 1, 0, value -> {
                    Number number = value instanceof Number given ? given : toWhole(value);
                    return number != null && number.longValue() >= min && number.longValue() <= max ? number : null;
                });
    }

    private static @Nullable Number toWhole(Object value) {
        BigDecimal number = decimal(value);
        if (number != null && number.scale() == 0 && number.precision() <= LONG_DIGITS) {
            return narrowest(number.longValue());
        }
        BigInteger integer = integer(number);
        return integer != null && integer.bitLength() < Long.SIZE ? narrowest(integer.longValue()) : null;
    }

    /** Returns the type that a JSON parser would give, since the mapper picks a creator by it. */
    public static Number narrowest(long number) {
        if (number == (int) number) {
            return (int) number;
        }
        return number;
    }

    private static @Nullable BigInteger integer(@Nullable BigDecimal number) {
        if (number == null || number.scale() < -MAX_ZEROS) {
            return null;
        }
        BigInteger integer = number.toBigInteger();
        return new BigDecimal(integer).compareTo(number) == 0 ? integer : null;
    }

    /** A fraction takes the nearest binary value, as it must; a whole number has to keep every digit. */
    private static NumberScalar floating(int digits, Function<BigDecimal, Number> nearest) {
        return new NumberScalar(Text.EXPECTED_NUMBER.with(), NumberScalar::imprecise, digits, SHORT_DECIMAL, value -> {
            BigDecimal exact = decimal(value);
            if (exact == null) {
                return null;
            }
            Number result = nearest.apply(exact);
            double binary = result.doubleValue();
            if (!Double.isFinite(binary) || (binary == 0 && exact.signum() != 0)) {
                return null;
            }
            if (exact.signum() == 0) {
                return value.toString().startsWith("-") ? -0.0 : 0.0;
            }
            if (exact.scale() != 0) {
                return result;
            }
            MathContext sent = new MathContext(exact.stripTrailingZeros().precision());
            return new BigDecimal(binary).round(sent).compareTo(exact) == 0 ? result : null;
        });
    }
}
