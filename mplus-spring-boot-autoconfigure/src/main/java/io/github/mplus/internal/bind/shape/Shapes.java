package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.scalar.Scalar;
import io.github.mplus.internal.bind.scalar.Scalars;
import io.github.mplus.internal.json.JsonType;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.web.multipart.MultipartFile;

/** Makes the shape of each type once. */
public final class Shapes {

    private final Scalars scalars;

    private final Map<JsonType, Shape> resolved = new ConcurrentHashMap<>();

    /** Shapes under construction, which a recursive model meets again. Guarded by this. */
    private final Map<JsonType, Shape> pending = new HashMap<>();

    public Shapes(Scalars scalars) {
        this.scalars = scalars;
    }

    /** Returns a type's shape, complete with all shapes within it. */
    public Shape of(JsonType type) {
        Shape shape = this.resolved.get(type);
        return shape != null ? shape : build(type);
    }

    Scalars scalars() {
        return this.scalars;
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
        return switch (type.kind()) {
            case OBJECT ->
                type.isCreatable() || type.shorthand() == null ? new ObjectShape(type) : new ValueShape(type);
            case WRAPPER -> new ValueShape(type);
            case POLYMORPHIC -> new PolymorphicShape(type, this);
            case LIST -> new ListShape(type);
            case MAP -> new MapShape(type);
            default -> {
                Scalar scalar = this.scalars.find(type);
                yield scalar != null ? new ScalarShape(scalar) : new ForeignShape(type);
            }
        };
    }
}
