package io.github.mplus.internal.support;

import java.lang.reflect.Modifier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** Finds what an application has changed in one of Spring's classes. */
public final class Overrides {

    private Overrides() {}

    /** Returns whether a class has a method of some name that Spring has not written. */
    public static boolean any(Class<?> owner, Predicate<String> names) {
        for (Class<?> type = ClassUtils.getUserClass(owner);
                type != Object.class && !type.getName().startsWith("org.springframework.");
                type = type.getSuperclass()) {
            if (Stream.of(type.getDeclaredMethods())
                    .anyMatch(it -> !Modifier.isPrivate(it.getModifiers()) && names.test(it.getName()))) {
                return true;
            }
        }
        return false;
    }
}
