package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.ConvertedValue;
import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.text.Text;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** One uploaded file. */
final class FileShape extends Shape {

    @Override
    @Nullable
    Object convert(Object input, Conversion conversion) {
        Object file = JsonNull.INSTANCE;
        for (FieldValue field : FieldValues.of(input).winners()) {
            if (field.isBlank()) {
                continue;
            }
            if (!field.isDirect() || !(field.value() instanceof MultipartFile)) {
                return conversion.reject(Conversion.TYPE, Text.EXPECTED_FILE.with());
            }
            if (file != JsonNull.INSTANCE) {
                return conversion.reject(Conversion.DUPLICATE, Text.DUPLICATE.with());
            }
            file = new ConvertedValue(field.value());
        }
        return file;
    }

    @Override
    public boolean isSingle() {
        return true;
    }
}
