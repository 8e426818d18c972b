package io.github.mplus.internal.bind.shape;

import io.github.mplus.BindFailure;
import io.github.mplus.Violation;
import io.github.mplus.internal.bind.json.BoundedTokens;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.JsonFailure;
import io.github.mplus.internal.bind.json.JsonTokens;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import io.github.mplus.internal.body.Decoding;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** Parses one request's JSON, whether it is the body or inside a field, within the request's limits. */
public final class JsonInput {

    private final JsonEngine json;

    private final Limits limits;

    private final FailureFactory failures;

    private @Nullable Runnable beforeFields;

    private int tokensOfBody;

    private int tokensOfFields;

    /** Creates the input, which runs something before it parses the first field. */
    public JsonInput(JsonEngine json, Limits limits, FailureFactory failures, Runnable beforeFields) {
        this.beforeFields = beforeFields;
        this.json = json;
        this.limits = limits;
        this.failures = failures;
    }

    public int tokensRead() {
        return this.tokensOfBody + this.tokensOfFields;
    }

    /** Words a failure that concerns the whole document. */
    public static BindFailure refusal(JsonFailure failure, Limits limits, FailureFactory failures) {
        return refusal(failure, null, limits, failures);
    }

    /** Words a failure that concerns the whole document, which has a shape. */
    public static BindFailure refusal(
            JsonFailure failure, @Nullable Shape root, Limits limits, FailureFactory failures) {
        return switch (failure.reason()) {
            case TOO_DEEP -> failures.overLimit(Text.TOO_DEEP, limits.maxDepth());
            case TOO_MANY_TOKENS -> failures.overLimit(Text.TOO_MANY_TOKENS, limits.maxJsonTokens());
            case PARSER_LIMIT ->
                failures.refuse(BindFailure.Kind.TOO_LARGE, 400, Text.PARSER_LIMIT.with(), failure.getCause());
            case SYNTAX ->
                failures.malformed(Text.JSON_SYNTAX.with(failure.line(), failure.column()), failure.getCause());
            case MAPPING ->
                failures.invalid(
                        BindFailure.Kind.CONVERSION,
                        List.of(new Violation(
                                FieldPath.of(failure.path(), root),
                                Conversion.TYPE,
                                Text.INVALID.with().in(failures))),
                        failure.getCause());
        };
    }

    /**
     * Returns a body that is yet to be parsed.
     *
     * @throws BindFailure if its charset is unknown
     */
    public Body body(byte[] bytes, @Nullable String contentType) {
        return new Body(bytes, Decoding.declared(contentType, this.failures));
    }

    /**
     * Parses a field's text or file.
     *
     * @throws JsonFailure for a syntax error, which concerns that field alone
     */
    @Nullable
    Object field(Object value, int depth) {
        if (this.beforeFields != null) {
            this.beforeFields.run();
            this.beforeFields = null;
        }
        String text = value instanceof MultipartFile file ? text(file) : value.toString();
        try (BoundedTokens tokens = new BoundedTokens(
                this.json.tokens(text), this.limits.maxJsonTokens() - tokensRead(), this.limits.maxDepth() - depth)) {
            Token first = tokens.next();
            Object tree = first != Token.END ? tokens.value(first) : null;
            tokens.expect(Token.END);
            this.tokensOfFields += tokens.count();
            return tree;
        } catch (JsonFailure ex) {
            throw ex.reason() == JsonFailure.Reason.SYNTAX ? ex : refusal(ex, this.limits, this.failures);
        }
    }

    private String text(MultipartFile file) {
        if (file.getSize() > this.limits.maxBodySize()) {
            throw this.failures.tooLarge(this.limits.maxBodySize());
        }
        try {
            return Decoding.text(
                    file.getBytes(), Decoding.declared(file.getContentType(), this.failures), this.failures);
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
    }

    /** A JSON body, which can be read more than once. */
    public final class Body {

        private final byte[] bytes;

        private final @Nullable Charset declared;

        private Body(byte[] bytes, @Nullable Charset declared) {
            this.bytes = bytes;
            this.declared = declared;
        }

        /**
         * Parses the body into a tree.
         *
         * @param rootName the name under which the mapper expects the model; a body without it is read as well
         * @return {@code null} if it is blank
         * @throws BindFailure if it is not JSON, or passes a limit
         */
        public @Nullable Object tree(@Nullable String rootName) {
            // A parser of bytes counts a syntax error's column in bytes.
            try (Reading reading = open(rootName, Decoding.isPlainAscii(this.bytes))) {
                Token first = reading.tokens().next();
                Object tree = first != Token.END ? reading.tokens().value(first) : null;
                reading.end();
                return tree;
            } catch (JsonFailure ex) {
                throw refusal(ex, JsonInput.this.limits, JsonInput.this.failures);
            }
        }

        Reading open(@Nullable String rootName) {
            return open(rootName, Decoding.isPlainUtf8(this.bytes));
        }

        private Reading open(@Nullable String rootName, boolean asBytes) {
            boolean wrapped = false;
            if (rootName != null) {
                try (JsonTokens start = tokens(asBytes)) {
                    wrapped = start.next() == Token.START_OBJECT
                            && start.next() == Token.NAME
                            && start.text().equals(rootName);
                }
            }
            Limits bounds = JsonInput.this.limits;
            BoundedTokens tokens = new BoundedTokens(tokens(asBytes), bounds.maxJsonTokens(), bounds.maxDepth());
            if (wrapped) {
                tokens.next();
                tokens.next();
            }
            return new Reading(tokens, wrapped);
        }

        private JsonTokens tokens(boolean asBytes) {
            return asBytes && (this.declared == null || this.declared.equals(StandardCharsets.UTF_8))
                    ? JsonInput.this.json.tokens(this.bytes)
                    : JsonInput.this.json.tokens(Decoding.text(this.bytes, this.declared, JsonInput.this.failures));
        }
    }

    /** One reading of the body, from just before the model's first token. */
    final class Reading implements AutoCloseable {

        private final BoundedTokens tokens;

        private final boolean wrapped;

        private Reading(BoundedTokens tokens, boolean wrapped) {
            this.tokens = tokens;
            this.wrapped = wrapped;
        }

        BoundedTokens tokens() {
            return this.tokens;
        }

        /** Fails unless the document ends with the model. */
        void end() {
            if (this.wrapped) {
                this.tokens.expect(Token.END_OBJECT);
            }
            this.tokens.expect(Token.END);
            JsonInput.this.tokensOfBody = this.tokens.count();
        }

        @Override
        public void close() {
            this.tokens.close();
        }
    }
}
