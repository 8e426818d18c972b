package io.github.mplus.internal.plan;

import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.ValueHook;
import io.github.mplus.internal.compat.PrivateMembers;
import io.github.mplus.internal.support.Steps;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.TargetClassAware;
import org.springframework.core.NativeDetector;
import org.springframework.util.ClassUtils;
import org.springframework.util.NumberUtils;
import org.springframework.util.ReflectionUtils;

/** Stands for a {@link ValueHook} in a plan, and knows which other steps are the same hook. */
public final class ValueStep implements Hook, TargetClassAware {

    private final Class<?> type;

    private final @Nullable Hook hook;

    private final boolean named;

    /** Why a named class has no instance. A path group may yet bring one. */
    private final @Nullable IllegalStateException mistake;

    private ValueStep(Class<?> type, @Nullable Hook hook, boolean named, @Nullable IllegalStateException mistake) {
        this.type = type;
        this.hook = hook;
        this.named = named;
        this.mistake = mistake;
    }

    /** Returns the step for a class that is named, with its bean. */
    static ValueStep named(Hook bean) {
        return new ValueStep(Steps.classOf(bean), bean, true, null);
    }

    /** Returns the step for a class that is named, and cannot be created. */
    static ValueStep missing(Class<?> type, IllegalStateException mistake) {
        return new ValueStep(type, null, true, mistake);
    }

    /** Returns the step for an instance in a {@link Route}. */
    static ValueStep held(Hook instance) {
        return new ValueStep(Steps.classOf(instance), instance, false, null);
    }

    @Override
    public Class<?> getTargetClass() {
        return this.type;
    }

    @Override
    public void handle(PlusPlus pp) throws Exception {
        value(pp);
    }

    /** Runs the hook, and returns its value. */
    public @Nullable Object value(PlusPlus pp) throws Exception {
        check();
        Object bean = this.hook instanceof ScopedStep scoped ? scoped.bean(pp) : Objects.requireNonNull(this.hook);
        return ((ValueHook<?>) bean).value(pp);
    }

    /**
     * Returns whether a run of this step is one of another, too. That goes by the class, except that an instance which
     * is set up differently may refuse what this one lets pass.
     */
    public boolean standsFor(ValueStep other) {
        if (other.mistake != null) {
            return other.type.isAssignableFrom(this.type);
        }
        return this.type == other.type && (other.named || areAlike(this.hook, other.hook));
    }

    /** Fails if there is no hook to run. */
    void check() {
        if (this.mistake != null) {
            throw new IllegalStateException(this.mistake.getMessage(), this.mistake.getCause());
        }
    }

    /**
     * Two hooks are alike only if they can never come to differ. Sets that are equal at start-up may be filled later,
     * so {@code equals} proves nothing. A proxy or a native image may hide fields. In doubt, both hooks run.
     */
    @SuppressWarnings("ReferenceEquality")
    private static boolean areAlike(@Nullable Hook one, @Nullable Hook other) {
        if (one == null || other == null || one == other) {
            return one != null && other != null;
        }
        if (one.getClass() != other.getClass() || one instanceof TargetClassAware || NativeDetector.inNativeImage()) {
            return false;
        }
        List<Field> fields = new ArrayList<>();
        ReflectionUtils.doWithFields(one.getClass(), fields::add, field -> !Modifier.isStatic(field.getModifiers()));
        return fields.stream()
                .allMatch(field -> Modifier.isFinal(field.getModifiers())
                        && isSame(PrivateMembers.read(field, one, one), PrivateMembers.read(field, other, other)));
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(@Nullable Object one, @Nullable Object other) {
        return one == other
                || (one != null
                        && (one instanceof String
                                || ClassUtils.isPrimitiveWrapper(one.getClass())
                                || NumberUtils.STANDARD_NUMBER_TYPES.contains(one.getClass()))
                        && one.equals(other));
    }
}
