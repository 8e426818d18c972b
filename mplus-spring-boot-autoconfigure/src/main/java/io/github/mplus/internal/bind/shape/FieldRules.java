package io.github.mplus.internal.bind.shape;

import java.beans.PropertyEditor;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.DataBinder;

/** What {@code @InitBinder} methods have said about one request's fields, which they name by their paths in Java. */
public final class FieldRules {

    private final DataBinder binder;

    private final @Nullable FieldList allowed;

    private final @Nullable FieldList disallowed;

    private final Set<String> missing;

    @SuppressWarnings("removal") // Applications still disallow fields, and that has to hold.
    public FieldRules(DataBinder binder) {
        this.binder = binder;
        this.allowed = ObjectUtils.isEmpty(binder.getAllowedFields())
                ? null
                : new FieldList(list -> list.setAllowedFields(binder.getAllowedFields()));
        this.disallowed = ObjectUtils.isEmpty(binder.getDisallowedFields())
                ? null
                : new FieldList(list -> list.setDisallowedFields(binder.getDisallowedFields()));
        this.missing =
                new LinkedHashSet<>(List.of(Objects.requireNonNullElse(binder.getRequiredFields(), new String[0])));
    }

    /** Returns whether any field is allowed, disallowed or required by name. */
    boolean namesFields() {
        return this.allowed != null || this.disallowed != null || !ObjectUtils.isEmpty(this.binder.getRequiredFields());
    }

    boolean allows(String path) {
        return this.allowed == null || this.allowed.isAllowed(path);
    }

    /** What only the mapper reads has no names in Java, so the likeliest one counts as well. */
    boolean disallows(String path) {
        return this.disallowed != null
                && !(this.disallowed.isAllowed(path)
                        && this.disallowed.isAllowed(path.replace("_", "").replace("-", "")));
    }

    /** Notes that a field has been given a value. */
    void given(String path) {
        this.missing.remove(path);
    }

    /** Returns the required fields that have been given none. */
    Set<String> missing() {
        return this.missing;
    }

    @Nullable
    PropertyEditor editor(Class<?> type, String path) {
        return this.binder.findCustomEditor(type, path);
    }

    /** Gets at Spring's own matching of names and patterns. */
    private static final class FieldList extends DataBinder {

        FieldList(Consumer<DataBinder> setting) {
            super(null);
            setting.accept(this);
        }

        @Override
        protected boolean isAllowed(String field) {
            return super.isAllowed(field);
        }
    }
}
