package io.github.mplus.internal.provided;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.web.bind.annotation.RequestBody;

/** Tells which parameters of a controller's methods are mplus's to fill. */
public final class Parameters {

    private Parameters() {}

    /** Returns whether a parameter takes {@link PlusPlus}, a model or a value hook's value. */
    public static boolean isOwn(MethodParameter parameter) {
        return isPlusPlus(parameter) || bindOf(parameter).isPresent() || ProvidedParameter.isProvided(parameter);
    }

    /** Returns whether a parameter takes {@link PlusPlus}, or one of the interfaces that it is made of. */
    public static boolean isPlusPlus(MethodParameter parameter) {
        Class<?> type = parameter.getParameterType();
        return type.isInterface() && type.isAssignableFrom(PlusPlus.class);
    }

    /** Returns a parameter's {@link Bind}, which may be on an annotation of the application's. */
    public static MergedAnnotation<Bind> bindOf(MethodParameter parameter) {
        return MergedAnnotations.from(parameter.getParameterAnnotations()).get(Bind.class);
    }

    /** Returns whether a parameter has both {@link Bind} and {@link RequestBody}. Either may be inherited. */
    public static boolean isDropIn(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(RequestBody.class)
                && bindOf(parameter).isPresent();
    }
}
