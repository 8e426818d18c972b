package io.github.mplus.internal.error;

import io.github.mplus.Violation;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.shape.Conversion;
import io.github.mplus.internal.bind.shape.ModelPath;
import io.github.mplus.internal.bind.shape.Shape;
import io.github.mplus.internal.bind.validation.ViolationPaths;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Phrase;
import io.github.mplus.internal.text.Text;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.MissingMatrixVariableException;
import org.springframework.web.bind.MissingRequestCookieException;
import org.springframework.web.bind.MissingRequestHeaderException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.support.MissingServletRequestPartException;

/** Finds the field errors in the exceptions of Spring's argument resolvers, under the names that the client used. */
final class SpringViolations {

    private static final List<Class<? extends Annotation>> NAMING = List.of(
            RequestParam.class,
            PathVariable.class,
            RequestHeader.class,
            CookieValue.class,
            RequestPart.class,
            MatrixVariable.class);

    /** Spring passes on Kotlin's words for a missing argument, which name the class. */
    private static final Pattern KOTLIN_NULL =
            Pattern.compile("Parameter specified as non-null is null.*parameter (.+)");

    /** Bean Validation's placeholders have names, which a {@code MessageSource} cannot fill. */
    private static final Pattern NAMED_PLACEHOLDER = Pattern.compile("\\{\\D");

    private final Binder binder;

    private final FailureFactory failures;

    private final MessageSource texts;

    SpringViolations(Binder binder, MessageSource texts, FailureFactory failures) {
        this.texts = texts;
        this.binder = binder;
        this.failures = failures;
    }

    /** Returns none for an exception of another kind, and for one that is the server's fault. */
    List<Violation> of(Throwable ex) {
        String missing = missing(ex);
        if (missing != null) {
            return List.of(required(missing));
        }
        if (ex instanceof MethodArgumentTypeMismatchException mismatch) {
            return List.of(mismatch(mismatch.getName(), mismatch.getRequiredType(), mismatch.getValue()));
        }
        if (ex instanceof BindException invalid) {
            MethodParameter parameter =
                    ex instanceof MethodArgumentNotValidException argument ? argument.getParameter() : null;
            Object target = invalid.getTarget();
            Shape shape = isJson(parameter) && target != null ? this.binder.shapeOfBody(target.getClass()) : null;
            return invalid.getAllErrors().stream()
                    .map(error -> of(error, shape))
                    .toList();
        }
        if (ex instanceof HandlerMethodValidationException invalid && !invalid.isForReturnValue()) {
            return Stream.concat(
                            invalid.getParameterValidationResults().stream().flatMap(this::of),
                            invalid.getCrossParameterValidationResults().stream()
                                    .map(error -> named("", error)))
                    .toList();
        }
        if (ex instanceof ConstraintViolationException invalid && invalid.getConstraintViolations() != null) {
            return invalid.getConstraintViolations().stream()
                    .flatMap(this::ofController)
                    .toList();
        }
        return List.of();
    }

    private Stream<Violation> of(ParameterValidationResult result) {
        MethodParameter parameter = result.getMethodParameter();
        Object position = result.getContainerIndex() != null ? result.getContainerIndex() : result.getContainerKey();
        String element = position != null ? "[" + position + "]" : "";
        if (result instanceof ParameterErrors errors) {
            Shape shape = isJson(parameter) ? this.binder.shapeOfBody(parameter.getGenericParameterType()) : null;
            return errors.getAllErrors().stream().map(error -> of(error, shape));
        }
        return result.getResolvableErrors().stream().map(error -> named(name(parameter) + element, error));
    }

    /** Words an error within an object, which has a shape if it was read from JSON. */
    private Violation of(ObjectError error, @Nullable Shape shape) {
        Matcher kotlin = KOTLIN_NULL.matcher(Objects.toString(error.getDefaultMessage(), ""));
        if (kotlin.matches()) {
            return required(kotlin.group(1));
        }
        ModelPath field = new ModelPath(shape, null, type -> null);
        if (error.contains(ConstraintViolation.class)) {
            Path path = error.unwrap(ConstraintViolation.class).getPropertyPath();
            ViolationPaths.follow(path, field);
        } else if (error instanceof FieldError fieldError) {
            field.follow(fieldError.getField());
        }
        if (error instanceof FieldError fieldError && fieldError.isBindingFailure()) {
            Class<?> type = error.contains(TypeMismatchException.class)
                    ? error.unwrap(TypeMismatchException.class).getRequiredType()
                    : null;
            Violation mismatch = mismatch(field.toString(), type, fieldError.getRejectedValue());
            return new Violation(
                    mismatch.field(),
                    mismatch.rule(),
                    Objects.requireNonNullElse(registered(error), mismatch.message()));
        }
        return named(field.toString(), error);
    }

    /** A {@code @Validated} controller is checked by a proxy. The same exception from a service is a server error. */
    private Stream<Violation> ofController(ConstraintViolation<?> violation) {
        MethodParameter parameter = AnnotatedElementUtils.hasAnnotation(violation.getRootBeanClass(), Controller.class)
                ? parameterOf(violation)
                : null;
        if (parameter == null) {
            return Stream.empty();
        }
        boolean inModel = StreamSupport.stream(violation.getPropertyPath().spliterator(), false)
                .anyMatch(node -> node.getKind() == ElementKind.PROPERTY);
        Shape shape = isJson(parameter) ? this.binder.shapeOfBody(parameter.getGenericParameterType()) : null;
        ModelPath field = new ModelPath(shape, null, type -> null);
        String name = inModel ? "" : name(parameter);
        ViolationPaths.follow(violation.getPropertyPath(), name.isEmpty() ? field : field.property(name));
        String rule = ViolationPaths.rule(violation.getConstraintDescriptor());
        return Stream.of(new Violation(field.toString(), rule, violation.getMessage()));
    }

    /** Returns the parameter with the annotations that Spring MVC sees, which may be an interface's. */
    private static @Nullable MethodParameter parameterOf(ConstraintViolation<?> violation) {
        Method method = null;
        for (Path.Node node : violation.getPropertyPath()) {
            if (node.getKind() == ElementKind.METHOD) {
                Class<?>[] types =
                        node.as(Path.MethodNode.class).getParameterTypes().toArray(Class<?>[]::new);
                method = ReflectionUtils.findMethod(
                        ClassUtils.getUserClass(violation.getRootBeanClass()), node.getName(), types);
            } else if (node.getKind() == ElementKind.PARAMETER && method != null) {
                MethodParameter parameter = new HandlerMethod(violation.getRootBean(), method)
                        .getMethodParameters()[node.as(Path.ParameterNode.class).getParameterIndex()];
                parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
                return parameter;
            }
        }
        return null;
    }

    /** Returns the application's text for one of an error's codes, unless it is one for the validator to fill. */
    private @Nullable String registered(MessageSourceResolvable error) {
        for (String code : Objects.requireNonNullElse(error.getCodes(), new String[0])) {
            String text = this.texts.getMessage(code, null, null, this.failures.locale());
            if (text != null && !text.equals(code)) {
                return text.equals(error.getDefaultMessage())
                                || NAMED_PLACEHOLDER.matcher(text).find()
                        ? null
                        : this.texts.getMessage(code, error.getArguments(), null, this.failures.locale());
            }
        }
        return null;
    }

    private Violation required(String field) {
        return new Violation(field, Conversion.REQUIRED, Text.REQUIRED.with().in(this.failures));
    }

    private Violation named(String field, MessageSourceResolvable error) {
        String[] codes = error.getCodes();
        String registered = registered(error);
        return new Violation(
                field,
                codes != null && codes.length > 0 ? codes[codes.length - 1] : Conversion.TYPE,
                Objects.requireNonNullElseGet(
                        registered != null ? registered : error.getDefaultMessage(),
                        () -> Text.INVALID.with().in(this.failures)));
    }

    /** Spring reads enums by their Java names and dates by its own formats, so only the other rules are shared. */
    private Violation mismatch(String field, @Nullable Class<?> required, @Nullable Object sent) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(required != null ? required : Object.class);
        Shape shape = Number.class.isAssignableFrom(type) || type == Boolean.class || type == UUID.class
                ? this.binder.shapeOf(type)
                : null;
        Phrase expected = shape != null ? shape.expected(sent) : Text.INVALID.with();
        if (type.isEnum()) {
            expected = Text.EXPECTED_CHOICE.with(Stream.of(type.getEnumConstants())
                    .map(constant -> ((Enum<?>) constant).name())
                    .collect(Collectors.joining(", ")));
        }
        return new Violation(field, Conversion.TYPE, expected.in(this.failures));
    }

    private static boolean isJson(@Nullable MethodParameter parameter) {
        return parameter != null
                && (parameter.hasParameterAnnotation(RequestBody.class)
                        || parameter.hasParameterAnnotation(RequestPart.class));
    }

    private static String name(MethodParameter parameter) {
        MergedAnnotations annotations = MergedAnnotations.from(parameter.getParameterAnnotations());
        return NAMING.stream()
                .flatMap(type -> annotations.get(type).getValue("name", String.class).stream())
                .filter(StringUtils::hasText)
                .findFirst()
                .orElse(
                        parameter.hasParameterAnnotation(RequestBody.class)
                                ? ""
                                : Objects.toString(parameter.getParameterName(), ""));
    }

    private static @Nullable String missing(Throwable ex) {
        if (ex instanceof MissingServletRequestParameterException parameter) {
            return parameter.getParameterName();
        }
        if (ex instanceof MissingRequestHeaderException header) {
            return header.getHeaderName();
        }
        if (ex instanceof MissingRequestCookieException cookie) {
            return cookie.getCookieName();
        }
        if (ex instanceof MissingMatrixVariableException variable) {
            return variable.getVariableName();
        }
        return ex instanceof MissingServletRequestPartException part ? part.getRequestPartName() : null;
    }
}
