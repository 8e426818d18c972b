package io.github.mplus.internal.client;

import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.exchange.RequestIds;
import io.github.mplus.internal.support.HeaderText;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** What a call carries of the request that it is made for. */
public record RequestHeaders(@Nullable String id, Locale locale) {

    /** Returns the current request's id and language, as far as this thread knows them. */
    public static RequestHeaders current() {
        Exchange exchange = Exchanges.current();
        return exchange != null
                ? new RequestHeaders(exchange.id(), exchange.locale())
                : new RequestHeaders(RequestIds.logged(), Locale.ROOT);
    }

    public void forEach(BiConsumer<String, String> header) {
        if (this.id != null) {
            header.accept(RequestIds.HEADER, HeaderText.value(this.id));
        }
        if (!this.locale.getLanguage().isEmpty()) {
            header.accept(HttpHeaders.ACCEPT_LANGUAGE, this.locale.toLanguageTag());
        }
    }
}
