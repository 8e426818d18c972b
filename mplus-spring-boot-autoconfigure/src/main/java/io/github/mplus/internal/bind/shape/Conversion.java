package io.github.mplus.internal.bind.shape;

import io.github.mplus.Bind;
import io.github.mplus.BindFailure;
import io.github.mplus.Violation;
import io.github.mplus.internal.bind.json.FieldSource;
import io.github.mplus.internal.bind.json.JsonFailure;
import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.json.JsonTokens;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.bind.scalar.Format;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.body.Uploads;
import io.github.mplus.internal.support.Causes;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Phrase;
import io.github.mplus.internal.text.Text;
import jakarta.servlet.http.HttpServletRequest;
import java.beans.PropertyEditor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

    private final FailureFactory failures;

    private final Options options;

    /** The rules of the route's binder, if they name fields. */
    private final @Nullable FieldRules fields;

    private final FieldPath path = new FieldPath();

    private final Map<String, Violation> errors = new LinkedHashMap<>(0);

    private final int counted;

    private int values;

    private boolean metForeignValue;

    private boolean checksForeignValues;

    /** Whether the binder lets the current place be set; if not, something within it may still be. */
    private boolean allowed = true;

    private int admitted;

    /** Starts a walk over input that has already been counted as so many values. */
    public Conversion(JsonInput json, Limits limits, FailureFactory failures, Options options, int values) {
        this.json = json;
        this.limits = limits;
        this.failures = failures;
        this.options = options;
        this.fields = options.rules() != null && options.rules().namesFields() ? options.rules() : null;
        this.counted = values;
        this.values = values;
    }

    /**
     * Makes a model from a JSON body alone, without a tree.
     *
     * @return {@code null} unless that has succeeded; {@link #make} then knows what is wrong
     */
    public @Nullable Object stream(JsonType type, Shape shape, JsonInput.Body body) {
        if (this.fields != null) {
            return null;
        }
        JsonStream stream = null;
        this.path.enterName("");
        try (JsonInput.Reading reading = body.open(type.rootName())) {
            JsonTokens.Token first = reading.tokens().next();
            JsonStream.Level root = first.isStart() ? shape.open(first, this) : null;
            if (root == null) {
                return null;
            }
            stream = new JsonStream(reading.tokens(), root, this, reading::end);
            return type.read(reading.tokens().source(), stream, this.options.view());
        } catch (JsonFailure ex) {
            Causes.rethrowDeliberate(ex);
            JsonFailure first = stream != null && stream.failure() instanceof JsonFailure own ? own : ex;
            if (first.reason() != JsonFailure.Reason.MAPPING && first.reason() != JsonFailure.Reason.SYNTAX) {
                throw JsonInput.refusal(first, this.limits, this.failures);
            }
            return null;
        } finally {
            this.path.reset();
        }
    }

    /**
     * Makes a model from a tree, or from the values of any sources.
     *
     * @throws BindFailure with every value that does not fit
     */
    public @Nullable Object make(JsonType type, Shape shape, Object input) {
        Object tree = convertWhole(shape, input);
        JsonFailure failure = null;
        if (tree != null && this.errors.isEmpty()) {
            try {
                return type.read(tree, this.options.view());
            } catch (JsonFailure ex) {
                Causes.rethrowDeliberate(ex);
                failure = ex;
            }
        }
        // The mapper stops at its first fault, so its values are now tried one by one. Good requests never pay for it.
        if (this.metForeignValue) {
            this.checksForeignValues = true;
            convertWhole(shape, input);
        }
        if (failure != null && this.errors.isEmpty()) {
            throw JsonInput.refusal(failure, shape, this.limits, this.failures);
        }
        if (this.errors.isEmpty()) {
            return null;
        }
        throw this.failures.invalid(
                BindFailure.Kind.CONVERSION,
                List.copyOf(this.errors.values()),
                failure != null ? failure.getCause() : null);
    }

    /**
     * Makes a single value.
     *
     * @throws BindFailure that names it, if it does not fit
     */
    public @Nullable Object makeField(String name, JsonType type, Shape shape, FieldValues input) {
        this.path.enterName(name);
        this.checksForeignValues = true;
        Object tree = convert(shape, input);
        JsonFailure failure = null;
        if (this.errors.isEmpty()) {
            try {
                return tree != null && tree != JsonNull.INSTANCE ? type.read(tree, null) : null;
            } catch (JsonFailure ex) {
                Causes.rethrowDeliberate(ex);
                failure = ex;
                reject(TYPE, shape.expected(null));
            }
        }
        throw this.failures.invalid(
                BindFailure.Kind.CONVERSION,
                List.copyOf(this.errors.values()),
                failure != null ? failure.getCause() : null);
    }

    private @Nullable Object convertWhole(Shape shape, Object input) {
        this.errors.clear();
        this.values = this.counted;
        this.allowed = this.fields == null || this.fields.allows("");
        Object tree = convert(shape, input);
        this.allowed = true;
        if (this.fields != null && !shape.isList()) {
            for (String name : this.fields.missing()) {
                this.path.enterPath(
                        new ModelPath(shape, null, type -> null).follow(name).toString());
                reject(REQUIRED, Text.REQUIRED.with());
                this.path.leave();
            }
        }
        return tree;
    }

    @Nullable
    Object convert(Shape shape, Object input) {
        if (this.errors.size() >= this.limits.maxErrors()) {
            return null;
        }
        if (input instanceof FieldValues several && several.repeatsJsonKey()) {
            return reject(DUPLICATE, Text.DUPLICATE.with());
        }
        Object settled = FieldValues.settle(input);
        if (settled == null) {
            return shape.unticked();
        }
        return settled == JsonNull.INSTANCE ? settled : shape.convert(settled, this);
    }

    /** Converts the named property at the current place, unless the binder keeps it from being set. */
    @Nullable
    Object convertProperty(Shape shape, Object input) {
        return this.fields == null ? convert(shape, input) : convertByRules(this.fields, shape, input, false);
    }

    /** Converts an element or an entry, which is allowed wherever its list or map is. */
    @Nullable
    Object convertElement(Shape shape, Object input) {
        return this.fields == null ? convert(shape, input) : convertByRules(this.fields, shape, input, this.allowed);
    }

    private @Nullable Object convertByRules(FieldRules rules, Shape shape, Object input, boolean inherited) {
        String field = this.path.inJava();
        FieldValues sent = FieldValues.of(input);
        FieldValue first = sent.winners().get(0);
        // Path variables are the application's own.
        boolean exempt =
                (first.source() == Bind.Source.PATH && first.isLeaf()) || (field.isEmpty() && shape.isSingle());
        if (!exempt && rules.disallows(field)) {
            return null;
        }
        boolean outer = this.allowed;
        int before = this.admitted;
        this.allowed = exempt || inherited || rules.allows(field);
        Object value = convert(shape, input);
        this.admitted += this.allowed ? 1 : 0;
        this.allowed = outer;
        if (this.admitted > before && !sent.isBlank()) {
            rules.given(field);
        }
        return this.admitted > before || field.isEmpty() ? value : null;
    }

    FieldPath path() {
        return this.path;
    }

    Options options() {
        return this.options;
    }

    boolean hasFailed() {
        return !this.errors.isEmpty();
    }

    /** Returns the format for text at the current place: a binder's editor, or else the place's own. */
    @Nullable
    Format format(JsonType type, @Nullable Format own) {
        FieldRules rules = this.options.rules();
        PropertyEditor editor =
                rules != null && this.path.isInModel() ? rules.editor(type.rawClass(), this.path.inJava()) : null;
        return editor != null ? Format.of(editor, type) : own;
    }

    /** Reports a fault at the current place, unless it has one. Returns {@code null}, as a failed conversion does. */
    @Nullable
    Object reject(String rule, Phrase message) {
        if (this.allowed && this.errors.size() < this.limits.maxErrors()) {
            this.errors.computeIfAbsent(
                    this.path.toString(), field -> new Violation(field, rule, message.in(this.failures)));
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

    /** Reports a missing header or cookie, which no binder's list of fields excuses. */
    @Nullable
    Object rejectMissing(FieldSource source) {
        boolean outer = this.allowed;
        this.allowed = true;
        reject(source.name(), REQUIRED, Text.REQUIRED.with());
        this.allowed = outer;
        return null;
    }

    /** Reports input of the wrong structure, unless it is JSON that the mapper is set to take all the same. */
    @Nullable
    Object rejectUnlessTaken(JsonType type, Object input, Text expected) {
        Object tree = FieldValues.json(input);
        // The mapper would read the fields of an object in it past the binder's rules.
        boolean plain = tree != null && (this.fields == null || !(tree instanceof ArrayList<?> list) || list.isEmpty());
        return plain && type.ask(Objects.requireNonNull(tree)) != null ? tree : reject(TYPE, expected.with());
    }

    /** Counts a value that a comma has split off. */
    void countValue() {
        if (++this.values > this.limits.maxValues()) {
            throw this.failures.overLimit(Text.TOO_MANY_VALUES, this.limits.maxValues());
        }
    }

    /** A single value counts as a list of one, so a type that is a list of itself would nest without end. */
    void checkDepth() {
        if (this.path.depth() > this.limits.maxDepth()) {
            throw this.failures.overLimit(Text.TOO_DEEP, this.limits.maxDepth());
        }
    }

    /** Passes on a value that only the mapper can judge. */
    @Nullable
    Object foreign(JsonType type, @Nullable Object tree) {
        this.metForeignValue = true;
        return this.checksForeignValues && tree != null && this.path.depth() > 0 && type.ask(tree) == null
                ? reject(TYPE, Text.INVALID.with())
                : tree;
    }

    /** Returns the JSON that a form's text or file holds, or else the value as it is. */
    @Nullable
    Object asJson(FieldValue field) {
        if (field.value() instanceof Uploads.Unreadable part) {
            return reject(TYPE, part.reason());
        }
        if (!field.holdsJson()) {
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

    /**
     * What a walk is strict about.
     *
     * @param rejectsUnknown whether a field that the model lacks is a fault
     * @param rejectsRepeatedKeys whether a key that comes twice in untyped JSON is; if not, the last one counts
     * @param view the {@code @JsonView} outside of which nothing is set
     * @param rules those of the route's binder
     * @param request gives the headers and cookies of a model that has such fields
     */
    public record Options(
            boolean rejectsUnknown,
            boolean rejectsRepeatedKeys,
            @Nullable Class<?> view,
            @Nullable FieldRules rules,
            @Nullable HttpServletRequest request) {

        /** Returns the options for a value that is no model. */
        public static Options ofValue(boolean rejectsUnknown, boolean rejectsRepeatedKeys) {
            return new Options(rejectsUnknown, rejectsRepeatedKeys, null, null, null);
        }
    }
}
