package io.github.mplus.internal.exchange;

import io.github.mplus.internal.text.RequestLocales;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A request's locale, which is found once for all of a route's texts. */
final class CachedLocale {

    private volatile @Nullable Locale known;

    private @Nullable Thread finding;

    Locale of(HttpServletRequest request, RequestLocales locales) {
        Locale locale = this.known;
        if (locale != null) {
            return locale;
        }
        // A resolver that asks for a parameter of a bad form causes a failure, which is worded in turn.
        if (Thread.currentThread().equals(this.finding)) {
            return Locale.ROOT;
        }
        this.finding = Thread.currentThread();
        try {
            locale = locales.of(request);
            this.known = locale;
            return locale;
        } finally {
            this.finding = null;
        }
    }

    /** Has the locale found anew, since a filter, an interceptor or a hook may have changed what it depends on. */
    void forget() {
        this.known = null;
    }
}
