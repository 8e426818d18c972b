package io.github.mplus.internal.client.rest;

import io.github.mplus.internal.body.BodyType;
import io.github.mplus.internal.client.ReplyReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.converter.StringHttpMessageConverter;

/** Reads an envelope's data as a {@code String}. Spring's own converter would leave the quotes and escapes in it. */
final class TextData extends StringHttpMessageConverter {

    private final ReplyReader reader;

    TextData(ReplyReader reader) {
        super(StandardCharsets.UTF_8);
        this.reader = reader;
    }

    @Override
    protected boolean canRead(@Nullable MediaType type) {
        return type != null && BodyType.of(type.toString()) == BodyType.JSON;
    }

    @Override
    protected boolean canWrite(@Nullable MediaType type) {
        return false;
    }

    @Override
    protected String readInternal(Class<? extends String> type, HttpInputMessage message) throws IOException {
        return message instanceof ClientHttpResponse response
                        && this.reader.isEnveloped(ReplyInterceptor.head(response))
                ? this.reader.textOf(message.getBody().readAllBytes())
                : super.readInternal(type, message);
    }
}
