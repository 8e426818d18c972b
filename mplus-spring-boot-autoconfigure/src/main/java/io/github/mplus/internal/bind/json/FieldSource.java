package io.github.mplus.internal.bind.json;

import io.github.mplus.Provided;
import io.github.mplus.internal.support.HeaderText;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.ValueConstants;
import org.springframework.web.util.WebUtils;

/**
 * Where a model's field comes from if not from the path, the body or the query.
 *
 * @param name that of the header or cookie
 * @param views says whether a {@code @JsonView} lets the mapper set the field
 */
public record FieldSource(
        Kind kind, String name, boolean required, @Nullable String defaultValue, Predicate<Class<?>> views) {

    /** Returns what the constructor's parameter for a property declares, if anything. */
    public static @Nullable FieldSource of(JsonMember member) {
        MethodParameter parameter = member.parameter();
        if (parameter == null || !parameter.hasParameterAnnotations()) {
            return null;
        }
        MergedAnnotations annotations = MergedAnnotations.from(parameter.getParameterAnnotations());
        boolean header = annotations.isPresent(RequestHeader.class);
        MergedAnnotation<?> declared =
                header ? annotations.get(RequestHeader.class) : annotations.get(CookieValue.class);
        // Spring would give such a parameter all headers.
        boolean all = Map.class.isAssignableFrom(parameter.getParameterType())
                || parameter.getParameterType() == HttpHeaders.class;
        if (annotations.isPresent(Provided.class) || (declared.isPresent() && all)) {
            return new FieldSource(Kind.NOWHERE, member.name(), false, null, member.views());
        }
        if (!declared.isPresent()) {
            return null;
        }
        String name = declared.getString("name");
        String fallback = declared.getString("defaultValue");
        boolean hasDefault = !fallback.equals(ValueConstants.DEFAULT_NONE);
        boolean optional = member.isKotlinParameter() ? !member.isNeededByKotlin() : parameter.isOptional();
        return new FieldSource(
                header ? Kind.HEADER : Kind.COOKIE,
                name.isEmpty() ? member.javaName() : name,
                declared.getBoolean("required") && !hasDefault && !optional,
                hasDefault ? fallback : null,
                member.views());
    }

    /** Returns this source with the placeholders of its name and its default resolved. */
    public FieldSource resolve(UnaryOperator<String> placeholders) {
        return new FieldSource(
                this.kind,
                placeholders.apply(this.name),
                this.required,
                this.defaultValue != null ? placeholders.apply(this.defaultValue) : null,
                this.views);
    }

    /** Returns what a request has sent, or else the default, which also stands in for an empty value. */
    public List<String> read(HttpServletRequest request) {
        List<String> sent = switch (this.kind) {
            case HEADER -> Collections.list(request.getHeaders(this.name));
            case COOKIE ->
                Stream.ofNullable(WebUtils.getCookie(request, this.name))
                        .map(Cookie::getValue)
                        .filter(Objects::nonNull)
                        .map(HeaderText::unescape)
                        .toList();
            case NOWHERE -> List.of();
        };
        return this.defaultValue != null && sent.stream().allMatch(String::isEmpty) ? List.of(this.defaultValue) : sent;
    }

    /** The kinds of source. */
    public enum Kind {
        HEADER,
        COOKIE,

        /** The field stays empty. */
        NOWHERE
    }
}
