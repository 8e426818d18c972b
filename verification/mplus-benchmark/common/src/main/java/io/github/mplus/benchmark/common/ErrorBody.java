package io.github.mplus.benchmark.common;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The error bodies of mplus, for the other servers to answer with. */
public sealed interface ErrorBody {

    /** A business error. */
    record Code(int code, String message) implements ErrorBody {}

    /** A failed validation. */
    record Invalid(int code, String message, List<Field> errors) implements ErrorBody {

        public Invalid(List<Field> errors) {
            this(400, "The request is not valid", errors);
        }
    }

    /** One broken constraint. */
    record Field(
            String field, @Nullable String rule, @Nullable String message) {}
}
