package io.github.mplus.internal.bind.json;

import java.math.BigDecimal;

/** A JSON number that is no {@code long}, as it was written, so that no digit is lost before its type is known. */
public record JsonNumber(String text) {

    private static final int DOUBLE_DIGITS = 15;

    /** Returns whether it has neither a fraction nor an exponent. */
    public boolean isInteger() {
        return this.text.indexOf('.') < 0 && !hasExponent();
    }

    /** Returns whether a {@code double} gives the same number back. */
    public boolean fitsDouble() {
        if (this.text.length() <= DOUBLE_DIGITS && !hasExponent()) {
            return true;
        }
        double value = Double.parseDouble(this.text);
        return Double.isFinite(value) && BigDecimal.valueOf(value).compareTo(new BigDecimal(this.text)) == 0;
    }

    /** Returns it with every digit: as a {@code BigDecimal}, or as text if its exponent is beyond that. */
    Object exact() {
        try {
            return new BigDecimal(this.text);
        } catch (NumberFormatException ex) {
            return this.text;
        }
    }

    public boolean hasExponent() {
        return this.text.indexOf('e') >= 0 || this.text.indexOf('E') >= 0;
    }

    @Override
    public String toString() {
        return this.text;
    }
}
