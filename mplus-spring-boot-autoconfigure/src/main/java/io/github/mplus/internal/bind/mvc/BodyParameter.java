package io.github.mplus.internal.bind.mvc;

import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.SynthesizingMethodParameter;
import org.springframework.util.ObjectUtils;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;

/** A model's parameter as it would be with {@code @RequestBody}; for a model that has none, the one it would have. */
final class BodyParameter extends SynthesizingMethodParameter {

    private static final RequestBody REQUEST_BODY =
            MergedAnnotation.of(RequestBody.class).synthesize();

    private final HandlerMethod handler;

    private final @Nullable MethodParameter declared;

    private final Type type;

    BodyParameter(HandlerMethod handler, @Nullable MethodParameter declared, Type type) {
        super(
                declared != null ? Objects.requireNonNull(declared.getMethod()) : handler.getMethod(),
                declared != null ? declared.getParameterIndex() : -1);
        this.handler = handler;
        this.declared = declared;
        this.type = type;
    }

    @Override
    public Class<?> getContainingClass() {
        return this.handler.getBeanType();
    }

    @Override
    public Class<?> getParameterType() {
        return ResolvableType.forType(this.type).toClass();
    }

    @Override
    public Type getGenericParameterType() {
        return this.type;
    }

    @Override
    public Annotation[] getParameterAnnotations() {
        return ObjectUtils.addObjectToArray(
                this.declared != null ? this.declared.getParameterAnnotations() : new Annotation[0], REQUEST_BODY);
    }

    @Override
    public <A extends Annotation> @Nullable A getMethodAnnotation(Class<A> annotation) {
        return this.handler.getMethodAnnotation(annotation);
    }

    @Override
    public <A extends Annotation> boolean hasMethodAnnotation(Class<A> annotation) {
        return this.handler.hasMethodAnnotation(annotation);
    }

    @Override
    public BodyParameter clone() {
        return new BodyParameter(this.handler, this.declared, this.type);
    }
}
