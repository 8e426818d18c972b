package io.github.mplus;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ParameterizedTypeReference;

/**
 * The request body, any number of times and in any order, as part of {@link PlusPlus}. Each method throws a {@link
 * BindFailure} for a body that is too large, cut short or unreadable; left alone, that becomes a 4xx reply.
 */
public interface BodyOperations {

    /** Returns the body as text: in its declared charset, or that of its byte-order mark, or UTF-8. */
    String body();

    /** Returns a copy of the body's exact bytes. A multipart body is not kept, and is refused with a 415. */
    byte[] bodyBytes();

    /** Returns a JSON object, form or multipart body as a new map; an empty one if there is no body. */
    Map<String, Object> bodyMap();

    /**
     * Converts the body by the rules of {@link Bind}, without validating it.
     *
     * @return {@code null} if there is no body, or it is JSON's {@code null}
     */
    <T> @Nullable T bodyAs(Class<T> type);

    /** Converts the body to a generic type; see {@link #bodyAs(Class)}. */
    <T> @Nullable T bodyAs(ParameterizedTypeReference<T> type);
}
