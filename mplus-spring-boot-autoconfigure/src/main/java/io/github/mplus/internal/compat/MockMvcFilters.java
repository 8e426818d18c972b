package io.github.mplus.internal.compat;

import jakarta.servlet.Filter;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** The filters of a MockMvc builder, which can only append and does not tell what it has. */
public final class MockMvcFilters {

    private static final String CONSEQUENCE = "mplus's filters may be out of their place in MockMvc, or there twice";

    private MockMvcFilters() {}

    /** Returns the builder's own list, or {@code null} if it cannot be read. */
    @SuppressWarnings("unchecked")
    public static @Nullable List<Filter> of(Object builder) {
        return (List<Filter>) read(builder, "filters");
    }

    /** Returns a filter as it was added. The builder decorates one that has patterns or dispatcher types. */
    public static Object unwrap(Filter filter) {
        boolean decorated = filter.getClass().getPackageName().equals("org.springframework.test.web.servlet.setup");
        return decorated ? Objects.requireNonNullElse(read(filter, "delegate"), filter) : filter;
    }

    private static @Nullable Object read(Object owner, String name) {
        Field field = PrivateMembers.open(
                ReflectionUtils.findField(owner.getClass(), name),
                owner.getClass().getSimpleName() + "." + name,
                CONSEQUENCE);
        return field != null ? ReflectionUtils.getField(field, owner) : null;
    }
}
