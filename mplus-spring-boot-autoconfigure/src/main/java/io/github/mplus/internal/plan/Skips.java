package io.github.mplus.internal.plan;

import io.github.mplus.Skip;
import io.github.mplus.internal.support.Steps;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a route's {@link Skip}s name.
 *
 * @param found those of the classes for which a step has been left out
 */
public record Skips(Set<Class<?>> classes, Set<Class<?>> found) {

    static final Skips NONE = new Skips(Set.of(), Set.of());

    boolean leavesOut(Object step) {
        return this.classes.contains(Steps.classOf(step));
    }

    /** Returns these skips once they have met some more steps. */
    Skips meeting(List<Object> steps) {
        Set<Class<?>> all = new HashSet<>(this.found);
        steps.stream().filter(this::leavesOut).map(Steps::classOf).forEach(all::add);
        return new Skips(this.classes, all);
    }
}
