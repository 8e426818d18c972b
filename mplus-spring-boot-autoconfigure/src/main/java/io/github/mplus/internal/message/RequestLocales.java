package io.github.mplus.internal.message;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;

/** Finds a request's locale as Spring MVC does, except that it is never the server's own. */
public final class RequestLocales {

    private final Supplier<LocaleResolver> resolver;

    public RequestLocales(Supplier<LocaleResolver> resolver) {
        this.resolver = resolver;
    }

    /** Returns {@link Locale#ROOT} if neither the client nor the application has chosen one. */
    public Locale of(HttpServletRequest request) {
        try {
            return this.resolver.get().resolveLocale(namesLanguage(request) ? request : new WithoutLocale(request));
        } catch (RuntimeException ex) {
            // A broken locale cookie or form, or an ended session, must not hide the error that is being worded.
            return Locale.ROOT;
        }
    }

    private static boolean namesLanguage(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.ACCEPT_LANGUAGE);
        return header != null
                && header.toLowerCase(Locale.ROOT).contains(request.getLocale().getLanguage());
    }

    /** Hides the container's fallback to the server's locale, also where the cookie resolver has cached it. */
    private static final class WithoutLocale extends HttpServletRequestWrapper {

        private static final String CACHED = CookieLocaleResolver.LOCALE_REQUEST_ATTRIBUTE_NAME;

        private @Nullable Object cached;

        @SuppressWarnings("ReferenceEquality") // An equal locale that was chosen on purpose is another instance.
        WithoutLocale(HttpServletRequest request) {
            super(request);
            Object locale = request.getAttribute(CACHED);
            this.cached = locale != request.getLocale() ? locale : null;
        }

        @Override
        public Locale getLocale() {
            return Locale.ROOT;
        }

        @Override
        public Enumeration<Locale> getLocales() {
            return Collections.enumeration(List.of(Locale.ROOT));
        }

        @Override
        public @Nullable Object getAttribute(String name) {
            return CACHED.equals(name) ? this.cached : super.getAttribute(name);
        }

        @Override
        public void setAttribute(String name, Object value) {
            if (CACHED.equals(name)) {
                this.cached = value;
            } else {
                super.setAttribute(name, value);
            }
        }
    }
}
