package io.github.mplus.internal.bind;

import io.github.mplus.Bind;
import io.github.mplus.BindFailure;
import io.github.mplus.PlusPlus;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.JsonFailure;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.bind.mvc.BindWarnings;
import io.github.mplus.internal.bind.mvc.BodyAdvices;
import io.github.mplus.internal.bind.mvc.HandlerRules;
import io.github.mplus.internal.bind.mvc.JsonConverters;
import io.github.mplus.internal.bind.mvc.MvcSetups;
import io.github.mplus.internal.bind.mvc.OtherReaders;
import io.github.mplus.internal.bind.mvc.RequestBodyReader;
import io.github.mplus.internal.bind.scalar.Formats;
import io.github.mplus.internal.bind.shape.Conversion;
import io.github.mplus.internal.bind.shape.FieldRules;
import io.github.mplus.internal.bind.shape.FieldValues;
import io.github.mplus.internal.bind.shape.JsonInput;
import io.github.mplus.internal.bind.shape.Shape;
import io.github.mplus.internal.bind.shape.Shapes;
import io.github.mplus.internal.bind.validation.Findings;
import io.github.mplus.internal.bind.validation.ModelValidation;
import io.github.mplus.internal.bind.validation.SelfValidation;
import io.github.mplus.internal.bind.validation.ValidationHints;
import io.github.mplus.internal.body.BodyType;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.body.ReplayableRequest;
import io.github.mplus.internal.body.memory.ModelCost;
import io.github.mplus.internal.support.Causes;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Text;
import java.lang.reflect.Type;
import java.time.DateTimeException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.MimeTypeUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.DataBinder;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.web.HttpMediaTypeNotSupportedException;

/** Binds and validates models. Every method that takes a request fails with a {@link BindFailure}. */
public final class Binder {

    private static final Set<Bind.Source> BODY_ONLY = EnumSet.of(Bind.Source.BODY);

    private final JsonConverters json;

    private final Supplier<Shapes> shapes;

    private final Supplier<ModelValidation> validation;

    private final @Nullable MvcSetups mvc;

    private final PlainModels plainModels = new PlainModels();

    private final SelfValidation selfValidation = new SelfValidation();

    private final Limits limits;

    private final boolean rejectsUnknown;

    private final Map<Type, ModelType> types = new ConcurrentHashMap<>();

    private final Map<Type, ModelType> models = new ConcurrentHashMap<>();

    private final Set<Type> checkedConstraints = ConcurrentHashMap.newKeySet();

    private final Set<Type> indescribable = ConcurrentHashMap.newKeySet();

    /** Creates the binder of an application, which it asks for its formats and validator only once it needs them. */
    public Binder(
            JsonConverters json, Supplier<Formats> formats, MvcSetups mvc, Limits limits, boolean rejectsUnknown) {
        this(json, formats, () -> mvc.root().validation(), mvc, limits, rejectsUnknown);
    }

    /** Creates a binder for use without an application. */
    public Binder(JsonConverters json, LocalValidatorFactoryBean validator) {
        this(json, Formats::new, () -> new ModelValidation(validator, () -> null), null, Limits.DEFAULT, false);
    }

    private Binder(
            JsonConverters json,
            Supplier<Formats> formats,
            Supplier<ModelValidation> validation,
            @Nullable MvcSetups mvc,
            Limits limits,
            boolean rejectsUnknown) {
        this.json = json;
        this.shapes = SingletonSupplier.of(() -> new Shapes(engine(), formats.get()));
        this.validation = SingletonSupplier.of(validation);
        this.mvc = mvc;
        this.limits = limits;
        this.rejectsUnknown = rejectsUnknown;
    }

    /** Returns the Spring MVC set-ups of the application. */
    public MvcSetups mvc() {
        return Objects.requireNonNull(this.mvc);
    }

    /** Returns the inverse of binding. */
    public ModelQueries queries() {
        return new ModelQueries(this, engine(), this.shapes.get(), this.limits);
    }

    /** Returns the description of any type that the mapper reads. */
    public ModelType describe(Type type) {
        return this.types.computeIfAbsent(type, key -> {
            JsonType jsonType = engine().type(key);
            Shape shape = this.shapes.get().of(jsonType);
            return new ModelType(jsonType, shape, shape.withAllInside().stream().anyMatch(Shape::isUntyped));
        });
    }

    /** Returns the shape that gives the names in a type's JSON, unless Spring MVC does not read that by Jackson. */
    public @Nullable Shape shapeOfBody(Type type) {
        return this.json.isJackson() ? shapeOf(type) : null;
    }

    /** Returns a type's shape, unless the mapper can make nothing of it. */
    public @Nullable Shape shapeOf(Type type) {
        try {
            return this.indescribable.contains(type) ? null : describe(type).shape();
        } catch (RuntimeException notForTheMapper) {
            this.indescribable.add(type);
            return null;
        }
    }

    /** Warns of what a route with {@code @Bind} alone cannot keep of the application's reading of JSON. */
    public void warnOfLosses(String route, Type model) {
        if (this.json.readsOtherwise(ResolvableType.forType(model).toClass())) {
            mvc().warnings().add(BindWarnings.Kind.CONVERTER, route);
        }
        if (!this.json.isJackson()) {
            mvc().warnings().add(BindWarnings.Kind.NOT_JACKSON, route);
        } else if (engine().refusesUnknown() && !this.rejectsUnknown) {
            mvc().warnings().add(BindWarnings.Kind.UNKNOWN_FIELDS, route);
        }
    }

    /** Words a failure of one of Spring's message converters. */
    public BindFailure unreadable(
            HttpMessageNotReadableException ex,
            @Nullable Type type,
            @Nullable String contentType,
            FailureFactory failures) {
        JsonFailure failure = explain(ex, contentType);
        return failure != null
                ? JsonInput.refusal(failure, type != null ? shapeOfBody(type) : null, this.limits, failures)
                : failures.malformed(Text.BODY_UNREADABLE.with(), ex);
    }

    /**
     * Returns the description of a model.
     *
     * @throws RuntimeException saying why, if the type cannot be one
     */
    public ModelType model(Type type, boolean validated) {
        ModelType model = this.models.get(type);
        if (model == null) {
            ModelType plain = describe(type);
            model = new ModelType(plain.json(), this.shapes.get().ofModel(plain.json()), plain.untyped());
            Assert.state(
                    model.json().isCreatable() || model.json().kind() == JsonType.Kind.WRAPPER,
                    "the JSON mapper cannot create it. Make it a record or a static class with a default or @JsonCreator"
                            + " constructor; an abstract type needs @JsonTypeInfo or a selector");
            Assert.state(
                    !model.shape().isSingle() && model.json().rawClass() != Object.class,
                    "it has no fields. Bind a record or class that holds the value, or use @RequestParam");
            this.models.put(type, model);
        }
        if (validated && !this.checkedConstraints.contains(type)) {
            this.validation.get().check(model.shape());
            this.checkedConstraints.add(type);
        }
        return model;
    }

    /** Returns whether a model is known to have no annotation but those of validation and documentation. */
    boolean isPlain(Type type) {
        return this.plainModels.confirms(type);
    }

    /** Fails, saying why, if a type cannot be a model. */
    void check(Type type, boolean validated) {
        if (this.json.engine() == null || !isPlain(type)) {
            model(type, validated);
        }
    }

    /** Binds and validates a model from some sources. */
    Object bind(
            Type type,
            ModelType description,
            Set<Bind.Source> from,
            @Nullable ValidationHints checks,
            @Nullable HandlerRules declared,
            BindRequest bindRequest,
            PlusPlus pp) {
        HandlerRules rules = declared != null || this.mvc == null ? declared : this.mvc.at(bindRequest.request());
        BodyAdvices advice = rules != null ? rules.advice(type) : null;
        DataBinder binder = rules != null ? rules.binder(type, null, pp) : null;
        Sources sources = new Sources(bindRequest, engine(), this.limits, description, this.rejectsUnknown);
        Object model = advice != null && from.contains(Bind.Source.BODY) && sources.hasEmptyJson()
                ? advice.handleEmptyBody(bindRequest.request())
                : null;
        if (model == null) {
            try {
                sources.read(
                        from,
                        advice,
                        this.mvc != null ? new OtherReaders(this.mvc, rules, bindRequest.request()) : null);
                Class<?> view =
                        advice != null && advice.view() != null ? advice.view() : (rules != null ? rules.view() : null);
                model = sources.toModel(new Conversion.Options(
                        this.rejectsUnknown,
                        true,
                        view,
                        binder != null ? new FieldRules(binder) : null,
                        bindRequest.request()));
            } catch (BindFailure failure) {
                throw from.contains(Bind.Source.BODY) ? bindRequest.body().explain(failure) : failure;
            }
            model = advice != null ? advice.afterBodyRead(model, bindRequest.request()) : model;
        }
        if (checks != null) {
            validate(
                    type,
                    new Findings(
                            model, description::shape, this::shapeOf, bindRequest.failures(), this.limits.maxErrors()),
                    model,
                    checks,
                    rules,
                    sources.size(),
                    pp);
        }
        return model;
    }

    /** Has Spring read a body, and validates it. */
    @Nullable
    Object bindBody(
            Type type,
            RequestBodyReader reader,
            @Nullable ValidationHints checks,
            HandlerRules rules,
            BindRequest bindRequest,
            PlusPlus pp) {
        ReplayableRequest body = bindRequest.body();
        BodyType kind = BodyType.of(body.getContentType());
        // Keeping the body first holds it to the limit, whatever advice comes to read it.
        int size = kind != BodyType.MULTIPART ? body.bodySize() : 0;
        if (size > ModelCost.SMALL) {
            body.admitBody(shapeOfBody(type) == null || describe(type).untyped());
        }
        Object model;
        try {
            model = reader.read(pp);
        } catch (HttpMessageNotReadableException ex) {
            Causes.rethrowDeliberate(ex);
            throw body.explain(unreadable(ex, type, body.getContentType(), bindRequest.failures()));
        } catch (HttpMessageConversionException ex) {
            Causes.rethrowDeliberate(ex);
            // Jackson 2 takes some values that do not fit, such as a text for an array, for a fault of the model.
            JsonFailure failure = explain(ex, body.getContentType());
            if (failure == null || failure.path().isEmpty()) {
                throw ex;
            }
            throw JsonInput.refusal(failure, shapeOfBody(type), this.limits, bindRequest.failures());
        } catch (DateTimeException | NumberFormatException ex) {
            // fastjson2's converter lets the JDK's parsers throw past it.
            throw bindRequest.failures().malformed(Text.BODY_UNREADABLE.with(), ex);
        } catch (HttpMediaTypeNotSupportedException ex) {
            String supported = MimeTypeUtils.toString(ex.getSupportedMediaTypes().stream()
                    .filter(MediaType::isConcrete)
                    .map(it -> new MediaType(it.getType(), it.getSubtype()))
                    .distinct()
                    .toList());
            throw bindRequest
                    .failures()
                    .refuse(BindFailure.Kind.MEDIA_TYPE, 415, Text.MEDIA_TYPE_OF_CONVERTERS.with(supported), ex);
        }
        if (model != null && checks != null) {
            Function<Type, @Nullable Shape> names = it -> kind == BodyType.JSON ? shapeOfBody(it) : null;
            validate(
                    type,
                    new Findings(
                            model,
                            () -> names.apply(type),
                            names::apply,
                            bindRequest.failures(),
                            this.limits.maxErrors()),
                    model,
                    checks,
                    rules,
                    size / 2,
                    pp);
        }
        return model;
    }

    /** Converts the body alone, without validation; {@code null} if there is none. */
    public @Nullable Object read(Type target, BindRequest bindRequest) {
        try {
            Sources sources = new Sources(bindRequest, engine(), this.limits, describe(target), this.rejectsUnknown);
            sources.read(BODY_ONLY, null, null);
            return sources.toValue(Conversion.Options.ofValue(this.rejectsUnknown, false));
        } catch (BindFailure failure) {
            throw bindRequest.body().explain(failure);
        }
    }

    /** Converts the texts that were sent under one name, as for a field of a type; {@code null} if they are blank. */
    public @Nullable Object convert(String name, List<String> texts, Class<?> type, FailureFactory failures) {
        ModelType description = describe(ClassUtils.resolvePrimitiveIfNecessary(type));
        FieldValues values = new FieldValues();
        texts.forEach(text -> values.add(Bind.Source.QUERY, "", text, false));
        Conversion.Options options = Conversion.Options.ofValue(this.rejectsUnknown, true);
        JsonInput input = new JsonInput(engine(), this.limits, failures, () -> {});
        return new Conversion(input, this.limits, failures, options, texts.size())
                .makeField(name, description.json(), description.shape(), values);
    }

    private void validate(
            Type type,
            Findings findings,
            Object model,
            ValidationHints checks,
            @Nullable HandlerRules rules,
            int inputSize,
            PlusPlus pp) {
        if (rules != null) {
            rules.validation()
                    .validate(findings, checks, rules.binder(type, model, pp), rules.constraints(), inputSize);
        } else {
            this.validation.get().validate(findings, checks, null, null, inputSize);
        }
        this.selfValidation.validate(findings, pp);
    }

    private @Nullable JsonFailure explain(HttpMessageConversionException ex, @Nullable String contentType) {
        JsonEngine engine = BodyType.of(contentType) == BodyType.JSON ? this.json.engine() : null;
        return engine != null && ex.getCause() != null ? engine.explain(ex.getCause()) : null;
    }

    private JsonEngine engine() {
        JsonEngine engine = this.json.engine();
        if (engine == null) {
            throw new IllegalStateException(
                    "mplus binds by Jackson, which is not on the class path. Add it, or use @Bind @RequestBody");
        }
        return engine;
    }
}
