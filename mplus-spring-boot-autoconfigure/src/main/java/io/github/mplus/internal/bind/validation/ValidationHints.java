package io.github.mplus.internal.bind.validation;

import java.util.List;

/**
 * What a route has asked of the validators.
 *
 * @param hints what Spring would hand to them; those that are classes are the groups
 * @param dropIn whether to check just what {@code @RequestBody @Valid} does
 */
public record ValidationHints(List<Object> hints, boolean dropIn) {

    /** The default group, for a model that mplus binds. */
    public static final ValidationHints DEFAULT = new ValidationHints(List.of(), false);

    public Class<?>[] groups() {
        return this.hints.isEmpty()
                ? ConstraintValidation.NO_GROUPS
                : this.hints.stream().filter(Class.class::isInstance).toArray(Class<?>[]::new);
    }
}
