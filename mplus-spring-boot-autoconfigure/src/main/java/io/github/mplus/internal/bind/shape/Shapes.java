package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.FieldSource;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.JsonMember;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.bind.scalar.Format;
import io.github.mplus.internal.bind.scalar.Formats;
import io.github.mplus.internal.bind.scalar.Scalar;
import io.github.mplus.internal.bind.scalar.Scalars;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** Makes the shape of each type once. */
public final class Shapes {

    private final JsonEngine json;

    private final Formats formats;

    private final Map<JsonType, Shape> resolved = new ConcurrentHashMap<>();

    private final Map<JsonType, Shape> models = new ConcurrentHashMap<>();

    /** Shapes under construction, which a recursive model meets again. Guarded by this. */
    private final Map<JsonType, Shape> pending = new HashMap<>();

    public Shapes(JsonEngine json, Formats formats) {
        this.json = json;
        this.formats = formats;
    }

    /** Returns a type's shape, complete with all shapes within it. */
    public Shape of(JsonType type) {
        Shape shape = this.resolved.get(type);
        return shape != null ? shape : build(type);
    }

    /** Returns the shape of a type as a model of its own, whose fields may come from headers and cookies. */
    public Shape ofModel(JsonType type) {
        Shape model = this.models.get(type);
        if (model != null) {
            return model;
        }
        model = of(type);
        if (type.kind() == JsonType.Kind.WRAPPER && type.isCreatable()) {
            model = ofModel(type.content());
        } else if (model instanceof PolymorphicShape) {
            model = new PolymorphicShape(type, this, true);
            model.resolve(this);
        } else if (model instanceof ObjectShape && type.members().stream().anyMatch(it -> sourceOf(it) != null)) {
            model = new ObjectShape(type, true);
            model.resolve(this);
        }
        this.models.put(type, model);
        return model;
    }

    @Nullable
    FieldSource sourceOf(JsonMember member) {
        FieldSource source = FieldSource.of(member);
        return source != null ? source.resolve(this.formats::resolvePlaceholders) : null;
    }

    @Nullable
    Scalar scalar(JsonType type) {
        return Scalars.find(type, this.json);
    }

    @Nullable
    Format format(JsonType type) {
        return this.formats.find(type);
    }

    private synchronized Shape build(JsonType type) {
        if (type.kind() == JsonType.Kind.WRAPPER && type.isCreatable()) {
            return of(type.content());
        }
        Shape shape = this.pending.getOrDefault(type, this.resolved.get(type));
        if (shape != null) {
            return shape;
        }
        boolean outermost = this.pending.isEmpty();
        try {
            shape = create(type);
            this.pending.put(type, shape);
            shape.resolve(this);
            if (outermost) {
                this.resolved.putAll(this.pending);
            }
            return shape;
        } finally {
            if (outermost) {
                this.pending.clear();
            }
        }
    }

    private Shape create(JsonType type) {
        if (type.rawClass() == MultipartFile.class) {
            return new FileShape();
        }
        if (type.kind() == JsonType.Kind.STANDARD
                && (type.rawClass() == Object.class
                        || type.rawClass().getSimpleName().equals("JsonNode"))) {
            return Untyped.LOSSLESS;
        }
        return switch (type.kind()) {
            case OBJECT ->
                type.isCreatable() || type.shorthand() == null ? new ObjectShape(type, false) : new ValueShape(type);
            case WRAPPER -> new ValueShape(type);
            case POLYMORPHIC -> new PolymorphicShape(type, this, false);
            case LIST -> new ListShape(type);
            case MAP -> new MapShape(type);
            default -> {
                Scalar scalar = scalar(type);
                yield scalar != null
                        ? new ScalarShape(type, scalar, format(type))
                        : new ForeignShape(type, format(type));
            }
        };
    }
}
