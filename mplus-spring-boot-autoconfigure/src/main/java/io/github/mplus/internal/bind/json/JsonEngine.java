package io.github.mplus.internal.bind.json;

import io.github.mplus.internal.json.JsonText;
import io.github.mplus.internal.json.JsonWriter;
import io.github.mplus.internal.json.WrittenData;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * The application's Jackson mapper, which is used and never changed.
 *
 * <p>Where a document is not read as it streams, it is a tree of {@link JsonObject}, {@code ArrayList}, {@code
 * String}, {@code Boolean}, {@code Integer}, {@code Long}, {@link JsonNumber} and {@link JsonNull}. A tree for the
 * mapper may also hold other numbers, and {@link ConvertedValue} values.
 */
public interface JsonEngine extends JsonWriter {

    /** Opens a document of valid UTF-8. */
    JsonTokens tokens(byte[] utf8);

    /** Opens a document. */
    JsonTokens tokens(String text);

    /**
     * Returns the mapper's view of a type.
     *
     * @throws RuntimeException if the type's definition makes no sense to the mapper
     */
    JsonType type(Type type);

    /** Says where the mapper failed, if the exception is its own. */
    @Nullable
    JsonFailure explain(Throwable ex);

    /** Returns whether the mapper is set to refuse a property that a class lacks. */
    boolean refusesUnknown();

    /** Returns whether the converter that has this mapper would take another for a type. */
    boolean isReplacedFor(Class<?> type);

    /**
     * Writes a result without a view, and some JSON wherever an untyped member or a map holds the data.
     *
     * @return {@code null} if none does
     */
    byte @Nullable [] splice(Object result, Object data, byte[] json);

    /** A result that has taken the data apart goes past the converter, so the view must hide all that the converter did. */
    @Override
    default byte[] writeAround(Object result, WrittenData data) {
        byte[] json = Objects.requireNonNull(data.json());
        IllegalStateException failure = null;
        try {
            byte[] spliced = splice(result, data.value(), json);
            if (spliced != null) {
                return spliced;
            }
        } catch (IllegalStateException ex) {
            // It may come from a part that the view hides, such as a cycle.
            failure = ex;
        }
        Class<?> view = data.view().get();
        if (failure != null && view == null) {
            throw failure;
        }
        byte[] whole = view != null ? writeReply(result, view) : write(result);
        Map<String, byte[]> members = view != null ? JsonText.members(whole) : null;
        boolean empty = members != null && members.isEmpty();
        Assert.state(
                !empty && JsonText.isWithin(writeReply(data.value(), view), json),
                () -> "The ErrorFormat's " + result.getClass().getName()
                        + (empty ? " is empty under the view" : " would show more of the data than Spring's converter")
                        + ". Give it the data as it is, in a member of the type Object or T, or in a map");
        return whole;
    }

    /** Returns a value as the tree that the mapper writes for it. */
    default Object tree(Object value) {
        return parse(write(value));
    }

    /** Reads a document as maps, lists, texts, booleans, and numbers with every digit. */
    default @Nullable Object readExactly(byte[] utf8) {
        return plain(parse(utf8), JsonNumber::exact);
    }

    @Override
    default @Nullable Object asSeen(Object value) {
        // The zero in a double's 2.0E-5 is none of its digits.
        return plain(
                tree(value),
                number -> number.hasExponent() ? new BigDecimal(number.text()).stripTrailingZeros() : number.exact());
    }

    private Object parse(byte[] utf8) {
        try (BoundedTokens tokens = new BoundedTokens(tokens(utf8), Integer.MAX_VALUE, Integer.MAX_VALUE)) {
            return tokens.value(tokens.next());
        }
    }

    private static @Nullable Object plain(Object tree, Function<JsonNumber, Object> numbers) {
        if (tree instanceof JsonObject object) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            for (int i = 0; i < object.size(); i++) {
                members.put(object.name(i), plain(object.value(i), numbers));
            }
            return members;
        }
        if (tree instanceof List<?> elements) {
            List<@Nullable Object> list = new ArrayList<>();
            elements.forEach(element -> list.add(plain(element, numbers)));
            return list;
        }
        if (tree instanceof JsonNumber number) {
            return numbers.apply(number);
        }
        return tree != JsonNull.INSTANCE ? tree : null;
    }
}
