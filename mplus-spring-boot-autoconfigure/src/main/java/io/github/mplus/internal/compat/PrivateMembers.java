package io.github.mplus.internal.compat;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Opens members that are not public: those of other libraries, and the fields of an application's models and hooks. */
public final class PrivateMembers {

    private static final Log logger = LogFactory.getLog(PrivateMembers.class);

    private PrivateMembers() {}

    /**
     * Returns a member that can be used, or else warns and returns {@code null}.
     *
     * @param member {@code null} if this version of its library has none
     * @param consequence what does not hold without it
     */
    public static <M extends AccessibleObject> @Nullable M open(@Nullable M member, String name, String consequence) {
        if (member != null && member.trySetAccessible()) {
            return member;
        }
        logger.warn("mplus cannot reach " + name + ", so " + consequence
                + (member != null ? ". Open its package to mplus" : ". Use a newer mplus with this version"));
        return null;
    }

    /** Returns a field's value, or a substitute if its module is closed. */
    public static @Nullable Object read(Field field, Object owner, @Nullable Object substitute) {
        return field.trySetAccessible() ? ReflectionUtils.getField(field, owner) : substitute;
    }
}
