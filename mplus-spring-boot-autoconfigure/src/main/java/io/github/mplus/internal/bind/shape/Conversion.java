package io.github.mplus.internal.bind.shape;

import io.github.mplus.BindFailure;
import io.github.mplus.CodeException;
import io.github.mplus.Violation;
import io.github.mplus.internal.body.BodyType;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.json.JsonFailure;
import io.github.mplus.internal.json.JsonType;
import io.github.mplus.internal.message.Causes;
import io.github.mplus.internal.message.Phrase;
import io.github.mplus.internal.message.Text;
import io.github.mplus.internal.message.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** One walk over what a request sent: where it is, and what it has found wrong. */
public final class Conversion {

    /** The rule that a value of the wrong type or form breaks. */
    public static final String TYPE = "Type";

    /** The rule that a missing value breaks. */
    public static final String REQUIRED = "Required";

    static final String DUPLICATE = "Duplicate";

    static final String UNKNOWN = "Unknown";

    private final JsonInput json;

    private final Limits limits;

    private final Wording wording;

    private final Options options;

    private final FieldPath path = new FieldPath();

    private final Map<String, Violation> errors = new LinkedHashMap<>(0);

    private int values;

    private boolean metForeignValue;

    private boolean checksForeignValues;

    /** Starts a walk over input that has already been counted as so many values. */
    public Conversion(JsonInput json, Limits limits, Wording wording, Options options, int values) {
        this.json = json;
        this.limits = limits;
        this.wording = wording;
        this.options = options;
        this.values = values;
    }

    /**
     * Makes a model.
     *
     * @throws BindFailure with every value that does not fit
     */
    public @Nullable Object make(JsonType type, Shape shape, Object input) {
        int counted = this.values;
        Object tree = convert(shape, input);
        JsonFailure failure = null;
        if (tree != null && this.errors.isEmpty()) {
            try {
                return type.read(tree);
            } catch (JsonFailure ex) {
                rethrowDeliberate(ex);
                failure = ex;
            }
        }
        // The mapper stops at its first fault, so its values are now tried one by one. Good requests never pay for it.
        if (this.metForeignValue) {
            this.errors.clear();
            this.values = counted;
            this.checksForeignValues = true;
            convert(shape, input);
        }
        if (failure != null && this.errors.isEmpty()) {
            throw JsonInput.refusal(failure, shape, this.limits, this.wording);
        }
        throw this.wording.invalid(
                BindFailure.Kind.CONVERSION,
                List.copyOf(this.errors.values()),
                failure != null ? failure.getCause() : null);
    }

    @Nullable
    Object convert(Shape shape, Object input) {
        if (this.errors.size() >= this.limits.maxErrors()) {
            return null;
        }
        if (input instanceof FieldValues several && several.repeatsJsonKey()) {
            return reject(DUPLICATE, Text.DUPLICATE.with());
        }
        return shape.convert(input, this);
    }

    FieldPath path() {
        return this.path;
    }

    Options options() {
        return this.options;
    }

    /** Reports a fault at the current place, unless it has one. Returns {@code null}, as a failed conversion does. */
    @Nullable
    Object reject(String rule, Phrase message) {
        if (this.errors.size() < this.limits.maxErrors()) {
            this.errors.computeIfAbsent(
                    this.path.toString(), field -> new Violation(field, rule, message.in(this.wording.locale())));
        }
        return null;
    }

    /** Reports a fault one name below the current place. */
    @Nullable
    Object reject(String name, String rule, Phrase message) {
        this.path.enterName(name);
        reject(rule, message);
        this.path.leave();
        return null;
    }

    /** Counts a value that a comma has split off. */
    void countValue() {
        if (++this.values > this.limits.maxValues()) {
            throw this.wording.overLimit(Text.TOO_MANY_VALUES, this.limits.maxValues());
        }
    }

    /** A single value counts as a list of one, so a type that is a list of itself would nest without end. */
    void checkDepth() {
        if (this.path.depth() > this.limits.maxDepth()) {
            throw this.wording.overLimit(Text.TOO_DEEP, this.limits.maxDepth());
        }
    }

    /** Passes on a value that only the mapper can judge. */
    @Nullable
    Object foreign(JsonType type, Object tree) {
        this.metForeignValue = true;
        if (this.checksForeignValues) {
            try {
                type.read(tree);
            } catch (JsonFailure ex) {
                return reject(TYPE, Text.INVALID.with());
            }
        }
        return tree;
    }

    /** Returns the JSON that a form's text or file holds, or else the value as it is. */
    @Nullable
    Object asJson(FieldValue field) {
        if (!holdsJson(field)) {
            return field.value();
        }
        try {
            return this.json.field(field.value(), this.path.depth());
        } catch (JsonFailure ex) {
            return reject(TYPE, Text.EXPECTED_JSON.with(ex.line(), ex.column()));
        }
    }

    /** Returns the single value that a field holds. Clients label parts as JSON that are plain text, so quotes decide. */
    @Nullable
    Object asSingle(FieldValue field) {
        boolean quoted = field.origin() == FieldValue.Origin.JSON_PART
                && field.value().toString().stripLeading().startsWith("\"");
        return quoted || !(field.value() instanceof String) ? asJson(field) : field.value();
    }

    private static boolean holdsJson(FieldValue field) {
        if (field.value() instanceof MultipartFile file) {
            return BodyType.of(file.getContentType()) == BodyType.JSON;
        }
        if (field.origin() != FieldValue.Origin.FORM) {
            return field.origin() == FieldValue.Origin.JSON_PART;
        }
        String text = field.value().toString().stripLeading();
        return text.startsWith("{") || text.startsWith("[");
    }

    /** A constructor or deserializer may answer with a code or a failure of its own. */
    private static void rethrowDeliberate(JsonFailure failure) {
        for (Throwable cause : Causes.of(failure)) {
            if (cause instanceof CodeException || cause instanceof BindFailure) {
                throw (RuntimeException) cause;
            }
        }
    }

    /**
     * What a walk is strict about.
     *
     * @param rejectsUnknown whether a field that the model lacks is a fault
     * @param rejectsRepeatedKeys whether a key that comes twice in untyped JSON is; if not, the last one counts
     */
    public record Options(boolean rejectsUnknown, boolean rejectsRepeatedKeys) {}
}
