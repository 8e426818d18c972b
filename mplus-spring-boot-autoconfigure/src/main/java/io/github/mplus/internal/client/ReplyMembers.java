package io.github.mplus.internal.client;

import io.github.mplus.Violation;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.JsonFailure;
import io.github.mplus.internal.bind.json.JsonTokens;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import io.github.mplus.internal.code.StandardErrorFormat;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The members of one reply that its format names. Jackson checks the whole document, and says where the data lies. */
final class ReplyMembers {

    private static final StandardErrorFormat.Names PROBLEM =
            new StandardErrorFormat.Names("code", "detail", "data", "errors");

    private final JsonEngine parser;

    private final StandardErrorFormat.Names names;

    private @Nullable String id;

    private String text = "";

    private byte @Nullable [] data;

    private byte @Nullable [] errors;

    private @Nullable String fault;

    /** Reads a body up to its first fault, so that one which is cut off may still show a code. */
    ReplyMembers(JsonEngine parser, StandardErrorFormat.Names names, ReplyHead head, byte[] body) {
        this.parser = parser;
        this.names = head.isProblem() ? PROBLEM : names;
        try {
            this.fault = body.length > 0 ? read(toUtf8(body, head.charset())) : "is empty";
        } catch (JsonFailure ex) {
            this.fault = "is cut off, broken or nested too deeply";
        } catch (CharacterCodingException | IllegalArgumentException ex) {
            this.fault = "is not in a charset that it names and Java knows";
        }
    }

    /** Returns what is wrong with the body, as in "is empty", or {@code null} if it is sound JSON. */
    @Nullable
    String fault() {
        return this.fault;
    }

    @Nullable
    String id() {
        return this.id;
    }

    String text() {
        return this.text;
    }

    /** Returns the data as it was sent, in UTF-8, unless it is {@code null} or absent. */
    byte @Nullable [] data() {
        return this.data;
    }

    List<Violation> errors() {
        return this.errors != null && this.parser.readExactly(this.errors) instanceof List<?> list
                ? list.stream()
                        .filter(Objects::nonNull)
                        .map(ReplyMembers::violation)
                        .toList()
                : List.of();
    }

    private @Nullable String read(byte[] json) {
        try (JsonTokens tokens = this.parser.tokens(json)) {
            if (tokens.next() != Token.START_OBJECT || tokens.offset() < 0) {
                return "is no JSON object in UTF-8";
            }
            Set<String> seen = new HashSet<>();
            while (tokens.next() == Token.NAME) {
                String name = tokens.text();
                if ((name.equals(this.names.code()) || name.equals(this.names.data())) && !seen.add(name)) {
                    return "has \"" + name + "\" twice";
                }
                readMember(name, tokens, json);
            }
            if (tokens.next() != Token.END) {
                throw tokens.unexpected();
            }
            return null;
        }
    }

    private void readMember(String name, JsonTokens tokens, byte[] json) {
        Token first = tokens.next();
        int from = tokens.offset();
        int to = tokens.skip();
        if (first == Token.NULL) {
            return;
        }
        if (name.equals(this.names.code())) {
            this.id = first.isStart() || tokens.text().isEmpty() ? null : tokens.text();
        } else if (name.equals(this.names.message())) {
            this.text = first.isStart() ? new String(json, from, to - from, StandardCharsets.UTF_8) : tokens.text();
        } else if (name.equals(this.names.data())) {
            this.data = Arrays.copyOfRange(json, from, to);
        } else if (name.equals(this.names.errors())) {
            this.errors = Arrays.copyOfRange(json, from, to);
        }
    }

    private static byte[] toUtf8(byte[] body, Charset charset) throws CharacterCodingException {
        return charset.equals(StandardCharsets.UTF_8)
                ? body
                : charset.newDecoder().decode(ByteBuffer.wrap(body)).toString().getBytes(StandardCharsets.UTF_8);
    }

    private static Violation violation(Object error) {
        Map<?, ?> members = error instanceof Map<?, ?> map ? map : Map.of("message", error);
        UnaryOperator<String> text = name -> Objects.toString(members.get(name), "");
        return new Violation(text.apply("field"), text.apply("rule"), text.apply("message"));
    }
}
