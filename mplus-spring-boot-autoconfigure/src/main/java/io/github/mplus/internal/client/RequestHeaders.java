package io.github.mplus.internal.client;

import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.exchange.RequestIds;
import io.github.mplus.internal.support.HeaderText;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.springframework.http.HttpHeaders;

/** What a call carries of the request that it is made for. */
public final class RequestHeaders {

    private RequestHeaders() {}

    /** Gives the current request's id and language, as far as this thread knows them. */
    public static void forEach(BiConsumer<String, String> header) {
        Exchange exchange = Exchanges.current();
        String id = exchange != null ? exchange.id() : RequestIds.logged();
        if (id != null) {
            header.accept(RequestIds.HEADER, HeaderText.value(id));
        }
        Locale locale = exchange != null ? exchange.locale() : Locale.ROOT;
        if (!locale.getLanguage().isEmpty()) {
            header.accept(HttpHeaders.ACCEPT_LANGUAGE, locale.toLanguageTag());
        }
    }
}
