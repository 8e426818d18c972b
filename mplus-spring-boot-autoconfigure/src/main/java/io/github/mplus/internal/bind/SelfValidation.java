package io.github.mplus.internal.bind;

import io.github.mplus.BindFailure;
import io.github.mplus.PlusPlus;
import io.github.mplus.SelfValidating;
import io.github.mplus.Violation;
import io.github.mplus.Violations;
import io.github.mplus.internal.bind.shape.FieldPath;
import io.github.mplus.internal.bind.shape.Property;
import io.github.mplus.internal.bind.shape.Shape;
import io.github.mplus.internal.message.Wording;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/** Calls every {@link SelfValidating} object in a model, inner ones first. It enters only fields that can hold one. */
public final class SelfValidation {

    private static final String RULE = "SelfValidation";

    private final Shape root;

    private final int maxErrors;

    /** The shapes in or below which an object validates itself, each with the fields that lead there. */
    private final Map<Shape, Map<Field, Property>> ways = new HashMap<>();

    SelfValidation(Shape root, int maxErrors) {
        this.root = root;
        this.maxErrors = maxErrors;
        Set<Shape> all = ShapeGraph.reachable(root);
        if (!validatesItself(root)) {
            return;
        }
        all.stream()
                .filter(SelfValidation::validatesItself)
                .forEach(shape -> this.ways.put(shape, new LinkedHashMap<>()));
        this.ways.forEach((shape, fields) -> {
            for (Property property : shape.properties()) {
                Field field = ReflectionUtils.findField(property.owner(), property.javaName());
                if (field != null && this.ways.containsKey(property.shape())) {
                    ReflectionUtils.makeAccessible(field);
                    fields.put(field, property);
                }
            }
        });
    }

    private static boolean validatesItself(Shape shape) {
        return ShapeGraph.classes(shape).stream().anyMatch(SelfValidating.class::isAssignableFrom);
    }

    void validate(Object model, PlusPlus pp, Wording wording) {
        if (this.ways.isEmpty() && !(model instanceof SelfValidating)) {
            return;
        }
        Walk walk = new Walk(pp);
        walk.visit(model, this.root);
        if (!walk.errors.isEmpty()) {
            throw wording.invalid(BindFailure.Kind.SELF_VALIDATION, walk.errors, null);
        }
    }

    /** The self-validation of one model. */
    private final class Walk implements Violations {

        private final PlusPlus pp;

        private final FieldPath path = new FieldPath();

        private final List<Violation> errors = new ArrayList<>(0);

        /** A model's constructors and setters may link a child back to its parent. */
        private final Set<Object> ancestors = Collections.newSetFromMap(new IdentityHashMap<>(4));

        Walk(PlusPlus pp) {
            this.pp = pp;
        }

        void visit(@Nullable Object wrapped, Shape shape) {
            Object value = ObjectUtils.unwrapOptional(wrapped);
            if (value == null || !this.ancestors.add(value)) {
                return;
            }
            Shape element = shape.element();
            if (element != null && SelfValidation.this.ways.containsKey(element)) {
                ShapeGraph.forEachElement(value, this.path, it -> visit(it, element));
            }
            SelfValidation.this.ways.getOrDefault(shape, Map.of()).forEach((field, property) -> {
                if (field.getDeclaringClass().isInstance(value)) {
                    this.path.enterName(property.name());
                    visit(ReflectionUtils.getField(field, value), Objects.requireNonNull(property.shape()));
                    this.path.leave();
                }
            });
            if (value instanceof SelfValidating self) {
                self.validate(this.pp, this);
            }
            this.ancestors.remove(value);
        }

        @Override
        public void reject(String field, String message) {
            if (this.errors.size() < SelfValidation.this.maxErrors) {
                this.path.enterPath(field);
                this.errors.add(new Violation(this.path.toString(), RULE, message));
                this.path.leave();
            }
        }
    }
}
