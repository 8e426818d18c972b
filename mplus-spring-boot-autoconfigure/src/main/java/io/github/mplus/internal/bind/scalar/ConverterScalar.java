package io.github.mplus.internal.bind.scalar;

import io.github.mplus.BindFailure;
import io.github.mplus.CodeException;
import io.github.mplus.internal.json.JsonNull;
import io.github.mplus.internal.message.Phrase;
import io.github.mplus.internal.message.Text;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;

/** A type that one of the application's converters makes from text. */
final class ConverterScalar implements Scalar {

    private final ConversionService converters;

    private final Class<?> type;

    private final @Nullable Scalar builtIn;

    ConverterScalar(ConversionService converters, Class<?> type, @Nullable Scalar builtIn) {
        this.converters = converters;
        this.type = type;
        this.builtIn = builtIn;
    }

    @Override
    public @Nullable Object convert(Object value) {
        // A pattern that the field declares says more than a converter for all fields of its type.
        Object converted = this.builtIn instanceof DateScalar date ? date.byDeclaredPattern(value.toString()) : null;
        if (converted != null) {
            return converted;
        }
        try {
            converted = this.converters.convert(value.toString(), this.type);
            if (converted == null && isText()) {
                return JsonNull.INSTANCE;
            }
        } catch (ConversionException ex) {
            if (ex.getCause() instanceof CodeException || ex.getCause() instanceof BindFailure) {
                throw (RuntimeException) ex.getCause();
            }
        }
        if (converted != null && this.builtIn instanceof EnumScalar constants) {
            return constants.tokenOf(converted);
        }
        // A converter adds a spelling for a date or enum. What the application writes itself must still be readable.
        boolean fallsBack = this.builtIn instanceof DateScalar || this.builtIn instanceof EnumScalar;
        return converted == null && fallsBack
                ? Objects.requireNonNull(this.builtIn).convert(value)
                : converted;
    }

    @Override
    public @Nullable Object convertParts(List<?> parts) {
        return this.builtIn != null ? this.builtIn.convertParts(parts) : null;
    }

    @Override
    public Phrase expected() {
        return this.builtIn != null && !isText() ? this.builtIn.expected() : Text.INVALID.with();
    }

    @Override
    public boolean isText() {
        return this.type == String.class;
    }

    @Override
    public boolean splitsAtComma() {
        return this.builtIn instanceof EnumScalar && this.builtIn.splitsAtComma();
    }
}
