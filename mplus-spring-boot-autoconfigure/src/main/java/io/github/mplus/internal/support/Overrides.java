package io.github.mplus.internal.support;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** Finds what an application has changed in a class of Spring or of the Servlet API. */
public final class Overrides {

    private static final List<String> PLATFORM = List.of("org.springframework.", "jakarta.");

    private Overrides() {}

    /** Returns whether a class has a method of some name that neither of those has brought. */
    public static boolean any(Class<?> owner, Predicate<String> names) {
        for (Class<?> type = ClassUtils.getUserClass(owner);
                type != Object.class && PLATFORM.stream().noneMatch(type.getName()::startsWith);
                type = type.getSuperclass()) {
            if (Stream.of(type.getDeclaredMethods())
                    .anyMatch(it -> !Modifier.isPrivate(it.getModifiers()) && names.test(it.getName()))) {
                return true;
            }
        }
        return false;
    }
}
