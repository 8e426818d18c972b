package io.github.mplus;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import org.springframework.web.multipart.MultipartFile;

/**
 * The request's query, headers, path, cookies and files, as part of {@link PlusPlus}. Reading a query that cannot be
 * decoded, or that passes a limit, throws a {@link BindFailure}.
 */
public interface RequestOperations {

    /** Returns a query parameter's first value, if any. Form fields are not included. */
    default @Nullable String query(String name) {
        return queries().getFirst(name);
    }

    /** Returns a query parameter's first value, or the default if it is absent or empty. */
    default String query(String name, String defaultValue) {
        String value = query(name);
        return value == null || value.isEmpty() ? defaultValue : value;
    }

    /**
     * Returns a query parameter, converted by the binding rules; {@code null} if it is absent.
     *
     * @throws BindFailure that names it, if it does not fit the type
     */
    default <T> @Nullable T queryAs(String name, Class<T> type) {
        throw ForeignImplementation.lacks("queryAs", this);
    }

    /** Returns all query parameters in the order sent; unmodifiable. */
    MultiValueMap<String, String> queries();

    /** Returns a request header's first value, if any. */
    default @Nullable String header(String name) {
        return request().getHeader(name);
    }

    /** Returns a request header's first value, or the default if it is absent or empty. */
    default String header(String name, String defaultValue) {
        String value = header(name);
        return value == null || value.isEmpty() ? defaultValue : value;
    }

    /**
     * Returns a request header, converted by the binding rules; {@code null} if it is absent.
     *
     * @throws BindFailure that names it, if it does not fit the type
     */
    default <T> @Nullable T headerAs(String name, Class<T> type) {
        throw ForeignImplementation.lacks("headerAs", this);
    }

    /** Returns all values of a request header, one for each line. */
    List<String> headers(String name);

    /** Returns a request header's values split at commas outside quotes, trimmed, without empty ones. */
    List<String> splitHeader(String name);

    /** Sets a request header for the code downstream, {@code @RequestHeader} included; {@code null} removes it. */
    PlusPlus setRequestHeader(String name, @Nullable String value);

    /** Returns a decoded path variable, if the route has it. */
    default @Nullable String pathVariable(String name) {
        return pathVariables().get(name);
    }

    /**
     * Returns a path variable, converted by the binding rules; {@code null} if it is absent.
     *
     * @throws BindFailure that names it, if it does not fit the type
     */
    default <T> @Nullable T pathVariableAs(String name, Class<T> type) {
        throw ForeignImplementation.lacks("pathVariableAs", this);
    }

    /** Returns the route's decoded path variables; unmodifiable, and empty in a filter. */
    Map<String, String> pathVariables();

    /** Returns a cookie's value, if any, with percent-escapes decoded where they are valid UTF-8. */
    @Nullable
    String cookie(String name);

    /** Returns the first file uploaded under a name, if any. */
    default @Nullable MultipartFile file(String name) {
        List<MultipartFile> files = files(name);
        return files.isEmpty() ? null : files.get(0);
    }

    /** Returns all files uploaded under a name. A file input that was left empty does not count. */
    List<MultipartFile> files(String name);

    /** Returns the HTTP method, such as {@code GET}. */
    default String method() {
        return request().getMethod();
    }

    /**
     * Returns the container's remote address, without port or brackets. Forwarded headers count only as far as {@code
     * server.forward-headers-strategy} makes the container believe them.
     */
    default String clientIp() {
        String address = request().getRemoteAddr();
        int colon = address != null ? address.indexOf(':') : -1;
        if (colon < 0) {
            return address;
        }
        if (address.startsWith("[") && address.indexOf(']') > 0) {
            return address.substring(1, address.indexOf(']'));
        }
        return colon == address.lastIndexOf(':') ? address.substring(0, colon) : address;
    }

    /** Returns the incoming {@code X-Request-Id} if it is at most 128 plain characters, or else a generated id. */
    String requestId();

    /** Returns the servlet request. */
    HttpServletRequest request();
}
