package io.github.mplus.internal.bind.shape;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in a model, written as clients see it: {@code lines[0].unit_price}, {@code notes[colour]}. */
public final class FieldPath {

    private static final int MAX_SEGMENT_LENGTH = 100;

    private static final int NAME = -1;

    private static final int KEY = -2;

    private static final int PATH = -3;

    private @Nullable String[] names = new String[8];

    /** The names in Java, where they are known and differ. */
    private @Nullable String @Nullable [] javaNames;

    /** An index, or what kind of name stands beside it. */
    private int[] indexes = new int[8];

    private int depth;

    /** Builds a path from names and indexes. */
    public static String of(List<Object> steps) {
        return of(steps, null);
    }

    /** The shape tells a map's keys from an object's names. */
    static String of(List<Object> steps, @Nullable Shape root) {
        FieldPath path = new FieldPath();
        Shape shape = root;
        for (Object step : steps) {
            Shape element = shape != null ? shape.element() : null;
            if (step instanceof Integer index) {
                path.enterIndex(index);
            } else {
                path.enter(step.toString(), element != null ? KEY : NAME);
            }
            shape = element != null || shape == null ? element : shape.property(step.toString());
        }
        return path.toString();
    }

    public void enterName(String name) {
        enter(name, NAME);
    }

    void enterName(String name, String javaName) {
        enter(name, NAME);
        if (!javaName.equals(name)) {
            if (this.javaNames == null || this.javaNames.length < this.names.length) {
                this.javaNames = this.javaNames == null
                        ? new String[this.names.length]
                        : Arrays.copyOf(this.javaNames, this.names.length);
            }
            this.javaNames[this.depth - 1] = javaName;
        }
    }

    public void enterKey(String key) {
        enter(key, KEY);
    }

    /** Enters a path that is already written out. */
    public void enterPath(String path) {
        enter(path, PATH);
    }

    public void enterIndex(int index) {
        enter(null, index);
    }

    public void leave() {
        this.depth--;
        if (this.javaNames != null && this.depth < this.javaNames.length) {
            this.javaNames[this.depth] = null;
        }
    }

    void reset() {
        this.depth = 0;
        this.javaNames = null;
    }

    /** Returns whether this is the path of a place, rather than that of a JSON body on its way to the mapper. */
    boolean isInModel() {
        return this.depth == 0 || !"".equals(this.names[0]);
    }

    /** Returns the path as Spring's data binder would write it. The elements of a list that is the model are models. */
    String inJava() {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < this.depth; i++) {
            String own = this.javaNames != null && i < this.javaNames.length ? this.javaNames[i] : null;
            String name = own != null ? own : this.names[i];
            if (name != null && (this.indexes[i] != KEY || path.isEmpty())) {
                path.append(path.isEmpty() ? "" : ".").append(name);
            } else if (!path.isEmpty()) {
                path.append('[')
                        .append(name != null ? name : String.valueOf(this.indexes[i]))
                        .append(']');
            }
        }
        return path.toString();
    }

    int depth() {
        return this.depth;
    }

    private void enter(@Nullable String name, int index) {
        if (this.depth == this.indexes.length) {
            this.names = Arrays.copyOf(this.names, 2 * this.depth);
            this.indexes = Arrays.copyOf(this.indexes, 2 * this.depth);
        }
        this.names[this.depth] = name;
        this.indexes[this.depth++] = index;
    }

    @Override
    public String toString() {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < this.depth; i++) {
            String name = this.names[i];
            if (name == null) {
                path.append('[').append(this.indexes[i]).append(']');
            } else if (this.indexes[i] == PATH) {
                path.append(path.isEmpty() || name.isEmpty() || name.startsWith("[") ? "" : ".")
                        .append(name);
            } else if (this.indexes[i] == KEY && (i > 0 || name.isEmpty())) {
                path.append('[').append(shorten(name)).append(']');
            } else if (!name.isEmpty()) {
                path.append(path.isEmpty() ? "" : ".").append(shorten(name));
            }
        }
        return path.toString();
    }

    /** Map keys and unknown names are the client's, and can be of any length. */
    private static String shorten(String name) {
        return name.codePointCount(0, name.length()) <= MAX_SEGMENT_LENGTH
                ? name
                : name.substring(0, name.offsetByCodePoints(0, MAX_SEGMENT_LENGTH)) + "…";
    }
}
