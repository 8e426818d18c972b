package io.github.mplus.internal.bind.validation;

import io.github.mplus.BindFailure;
import io.github.mplus.Violation;
import io.github.mplus.internal.bind.shape.ModelPath;
import io.github.mplus.internal.bind.shape.Shape;
import io.github.mplus.internal.text.FailureFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the validation of one model has found, under the names that the client used. */
public final class Findings {

    private final Object model;

    private final Supplier<@Nullable Shape> shape;

    private final Function<Class<?>, @Nullable Shape> shapes;

    private final FailureFactory failures;

    private final int maxErrors;

    private final List<Violation> errors = new ArrayList<>(0);

    private @Nullable Locale locale;

    /** Starts with none. The shapes are asked for only once something has been found; see {@link ModelPath}. */
    public Findings(
            Object model,
            Supplier<@Nullable Shape> shape,
            Function<Class<?>, @Nullable Shape> shapes,
            FailureFactory failures,
            int maxErrors) {
        this.model = model;
        this.shape = shape;
        this.shapes = shapes;
        this.failures = failures;
        this.maxErrors = maxErrors;
    }

    Object model() {
        return this.model;
    }

    FailureFactory failures() {
        return this.failures;
    }

    /** Returns a new path at the model as a whole. */
    ModelPath path() {
        return new ModelPath(this.shape.get(), this.model, this.shapes);
    }

    /** Returns the locale to ask a validator for. */
    Locale locale() {
        if (this.locale == null) {
            this.locale = ConstraintLocales.forMessages(this.failures.locale());
        }
        return this.locale;
    }

    void add(ModelPath field, String rule, String message) {
        this.errors.add(new Violation(field.toString(), rule, message));
    }

    /** Returns how many more errors would be listed. */
    int room() {
        return this.maxErrors - this.errors.size();
    }

    /** Ends a stage. Two validators may have found the same fault, and a validator's order changes from run to run. */
    void throwAny(BindFailure.Kind stage) {
        if (!this.errors.isEmpty()) {
            Stream<Violation> listed = stage == BindFailure.Kind.CONSTRAINT
                    ? this.errors.stream().distinct().sorted(ViolationPaths.ORDER)
                    : this.errors.stream();
            throw this.failures.invalid(stage, listed.limit(this.maxErrors).toList(), null);
        }
    }
}
