package io.github.mplus.internal.bind.validation;

import io.github.mplus.Violation;
import io.github.mplus.internal.bind.shape.ModelPath;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.Comparator;

/** Rewrites Bean Validation's property paths in the names that the client used. */
public final class ViolationPaths {

    /** By field, with indexes as numbers, and then by rule: a validator's own order changes from run to run. */
    public static final Comparator<Violation> ORDER = Comparator.comparing(Violation::field, ViolationPaths::compare)
            .thenComparing(Violation::rule)
            .thenComparing(Violation::message);

    private ViolationPaths() {}

    /** Goes on by a violation's path. The nodes of a method and of its parameter have no place in a model. */
    public static ModelPath follow(Path path, ModelPath from) {
        for (Path.Node node : path) {
            Integer index = node.getIndex();
            if (node.isInIterable() && index != null) {
                from.index(index);
            } else if (node.isInIterable()) {
                from.key(node.getKey());
            }
            if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
                from.property(node.getName());
            }
        }
        return from;
    }

    /** Returns the name by which errors refer to a constraint. */
    public static String rule(ConstraintDescriptor<?> constraint) {
        return constraint.getAnnotation().annotationType().getSimpleName();
    }

    /** Of two indexes at the same place, the shorter is the smaller. */
    private static int compare(String first, String second) {
        int shared = Math.min(first.length(), second.length());
        for (int at = 0; at < shared && first.charAt(at) == second.charAt(at); at++) {
            int byLength =
                    first.charAt(at) == '[' ? Integer.compare(first.indexOf(']', at), second.indexOf(']', at)) : 0;
            if (byLength != 0) {
                return byLength;
            }
        }
        return first.compareTo(second);
    }
}
