package io.github.mplus.internal.bind.shape;

import io.github.mplus.BindFailure;
import io.github.mplus.Violation;
import io.github.mplus.internal.body.Decoding;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.json.JsonEngine;
import io.github.mplus.internal.json.JsonFailure;
import io.github.mplus.internal.json.JsonTokens;
import io.github.mplus.internal.json.JsonTreeReader;
import io.github.mplus.internal.message.Text;
import io.github.mplus.internal.message.Wording;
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

    private final Wording wording;

    private final JsonTreeReader reader;

    public JsonInput(JsonEngine json, Limits limits, Wording wording) {
        this.json = json;
        this.limits = limits;
        this.wording = wording;
        this.reader = new JsonTreeReader(limits.maxJsonTokens());
    }

    public int tokensRead() {
        return this.reader.tokensRead();
    }

    /** Words a failure that concerns the whole document. */
    public static BindFailure refusal(JsonFailure failure, Limits limits, Wording wording) {
        return refusal(failure, null, limits, wording);
    }

    static BindFailure refusal(JsonFailure failure, @Nullable Shape root, Limits limits, Wording wording) {
        return switch (failure.reason()) {
            case TOO_DEEP -> wording.overLimit(Text.TOO_DEEP, limits.maxDepth());
            case TOO_MANY_TOKENS -> wording.overLimit(Text.TOO_MANY_TOKENS, limits.maxJsonTokens());
            case PARSER_LIMIT ->
                wording.refuse(BindFailure.Kind.TOO_LARGE, 400, Text.PARSER_LIMIT.with(), failure.getCause());
            case SYNTAX ->
                wording.malformed(Text.JSON_SYNTAX.with(failure.line(), failure.column()), failure.getCause());
            case MAPPING ->
                wording.invalid(
                        BindFailure.Kind.CONVERSION,
                        List.of(new Violation(
                                FieldPath.of(failure.path(), root),
                                Conversion.TYPE,
                                Text.INVALID.with().in(wording.locale()))),
                        failure.getCause());
        };
    }

    /**
     * Parses a body.
     *
     * @return {@code null} if it is blank
     * @throws BindFailure if it is not JSON, or passes a limit
     */
    public @Nullable Object body(byte[] bytes, @Nullable String contentType) {
        Charset declared = Decoding.declared(contentType, this.wording);
        boolean ascii = (declared == null || declared.equals(StandardCharsets.UTF_8)) && Decoding.isPlainAscii(bytes);
        try {
            JsonTokens tokens =
                    ascii ? this.json.tokens(bytes) : this.json.tokens(Decoding.text(bytes, declared, this.wording));
            return this.reader.read(tokens, this.limits.maxDepth());
        } catch (JsonFailure ex) {
            throw refusal(ex, this.limits, this.wording);
        }
    }

    /**
     * Parses a field's text or file.
     *
     * @throws JsonFailure for a syntax error, which concerns that field alone
     */
    @Nullable
    Object field(Object value, int depth) {
        String text = value instanceof MultipartFile file ? text(file) : value.toString();
        try {
            return this.reader.read(this.json.tokens(text), this.limits.maxDepth() - depth);
        } catch (JsonFailure ex) {
            throw ex.reason() == JsonFailure.Reason.SYNTAX ? ex : refusal(ex, this.limits, this.wording);
        }
    }

    private String text(MultipartFile file) {
        if (file.getSize() > this.limits.maxBodySize()) {
            throw this.wording.tooLarge(this.limits.maxBodySize());
        }
        try {
            return Decoding.text(file.getBytes(), Decoding.declared(file.getContentType(), this.wording), this.wording);
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
    }
}
