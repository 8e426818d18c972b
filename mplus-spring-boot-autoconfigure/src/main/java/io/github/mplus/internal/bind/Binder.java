package io.github.mplus.internal.bind;

import io.github.mplus.Bind;
import io.github.mplus.BindFailure;
import io.github.mplus.PlusPlus;
import io.github.mplus.internal.bind.scalar.Scalars;
import io.github.mplus.internal.bind.shape.Conversion;
import io.github.mplus.internal.bind.shape.JsonInput;
import io.github.mplus.internal.bind.shape.Shape;
import io.github.mplus.internal.bind.shape.Shapes;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.json.JsonEngine;
import io.github.mplus.internal.json.JsonNull;
import io.github.mplus.internal.json.JsonObject;
import io.github.mplus.internal.json.JsonType;
import io.github.mplus.internal.message.Text;
import io.github.mplus.internal.message.Wording;
import jakarta.validation.Validator;
import java.lang.reflect.Type;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.Assert;

/** Binds and validates models. Every method that takes a request fails with a {@link BindFailure}. */
public final class Binder {

    private static final Set<Bind.Source> BODY_ONLY = EnumSet.of(Bind.Source.BODY);

    private final JsonEngine json;

    private final Shapes shapes;

    private final ConstraintValidation constraints;

    private final Limits limits;

    private final Conversion.Options forModels;

    private final Conversion.Options forBodies;

    private final Map<Type, ModelType> types = new ConcurrentHashMap<>();

    private final Map<Type, ModelType> models = new ConcurrentHashMap<>();

    public Binder(
            JsonEngine json, ConversionService converters, Validator validator, Limits limits, boolean rejectsUnknown) {
        this.json = json;
        this.shapes = new Shapes(new Scalars(json, converters));
        this.constraints = new ConstraintValidation(validator, limits.maxErrors());
        this.limits = limits;
        this.forModels = new Conversion.Options(rejectsUnknown, true);
        this.forBodies = new Conversion.Options(rejectsUnknown, false);
    }

    /** Returns the description of any type that the mapper reads. */
    public ModelType describe(Type type) {
        return this.types.computeIfAbsent(type, key -> {
            JsonType jsonType = this.json.type(key);
            Shape shape = this.shapes.of(jsonType);
            return new ModelType(jsonType, shape, new SelfValidation(shape, this.limits.maxErrors()));
        });
    }

    /**
     * Returns the description of a model.
     *
     * @throws RuntimeException saying why, if the type cannot be one
     */
    public ModelType model(Type type) {
        ModelType known = this.models.get(type);
        if (known != null) {
            return known;
        }
        ModelType model = describe(type);
        Assert.state(
                model.json().isCreatable() || model.json().kind() == JsonType.Kind.WRAPPER,
                "the JSON mapper cannot create it. Make it a record or a static class with a default or @JsonCreator"
                        + " constructor; an abstract type needs @JsonTypeInfo or a selector");
        Assert.state(
                !model.shape().isSingle() && model.json().rawClass() != Object.class,
                "it has no fields. Bind a record or class that holds the value, or use @RequestParam");
        this.constraints.check(model.shape());
        this.models.put(type, model);
        return model;
    }

    /** Binds and validates a model. */
    public Object bind(ModelType type, Set<Bind.Source> from, Class<?>[] groups, Incoming incoming, PlusPlus pp) {
        Wording wording = incoming.wording();
        JsonInput input = new JsonInput(this.json, this.limits, wording);
        Sources sources = new Sources(incoming, input, this.limits, type.shape()).read(from);
        requireContainer(type, sources.document(), wording);
        Object model = convert(type, sources, input, this.forModels, wording);
        if (model == null) {
            throw wording.malformed(Text.BODY_UNREADABLE.with(), null);
        }
        this.constraints.validate(model, type.shape(), groups, sources.count() + input.tokensRead(), wording);
        type.selfValidation().validate(model, pp, wording);
        return model;
    }

    /** Converts the body alone, without validation; {@code null} if there is none. */
    public @Nullable Object read(Type target, Incoming incoming) {
        ModelType type = describe(target);
        JsonInput input = new JsonInput(this.json, this.limits, incoming.wording());
        Sources sources = new Sources(incoming, input, this.limits, type.shape()).read(BODY_ONLY);
        if (sources.count() == 0 || sources.document() == JsonNull.INSTANCE) {
            return null;
        }
        return convert(type, sources, input, this.forBodies, incoming.wording());
    }

    private @Nullable Object convert(
            ModelType type, Sources sources, JsonInput input, Conversion.Options options, Wording wording) {
        Object sent = sources.count() == 0 && !type.shape().isList() ? new JsonObject() : sources.input();
        return new Conversion(input, this.limits, wording, options, sources.count())
                .make(type.json(), type.shape(), sent);
    }

    private static void requireContainer(ModelType type, @Nullable Object document, Wording wording) {
        boolean list = type.shape().isList();
        boolean fits = list ? document instanceof List : document instanceof JsonObject;
        if (document != null
                && !fits
                && (document == JsonNull.INSTANCE || type.json().kind() != JsonType.Kind.CUSTOM)) {
            throw wording.malformed((list ? Text.BODY_NOT_LIST : Text.BODY_NOT_OBJECT).with(), null);
        }
    }
}
