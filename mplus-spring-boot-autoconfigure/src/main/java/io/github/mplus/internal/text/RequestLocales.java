package io.github.mplus.internal.text;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;

/** Finds a request's locale as Spring MVC does, except that it is never the server's own. */
public final class RequestLocales {

    /** A container may drop the script of a tag such as {@code zh-Hant}, or take it for a region. */
    private static final Pattern SCRIPT = Pattern.compile("-\\p{Alpha}{4}\\b");

    private final Supplier<LocaleResolver> resolver;

    public RequestLocales(Supplier<LocaleResolver> resolver) {
        this.resolver = resolver;
    }

    /** Returns {@link Locale#ROOT} if neither the client nor the application has chosen one. */
    public Locale of(HttpServletRequest request) {
        try {
            String header = request.getHeader(HttpHeaders.ACCEPT_LANGUAGE);
            if (header != null
                    && names(header, request.getLocale())
                    && !SCRIPT.matcher(header).find()) {
                return this.resolver.get().resolveLocale(request);
            }
            return this.resolver
                    .get()
                    .resolveLocale(new NamedLocales(request, header != null ? named(header, request) : List.of()));
        } catch (RuntimeException ex) {
            // A broken locale cookie or form, or an ended session, must not hide the error that is being worded.
            return Locale.ROOT;
        }
    }

    private static List<Locale> named(String header, HttpServletRequest request) {
        Stream<Locale> locales;
        try {
            locales = Locale.LanguageRange.parse(header).stream()
                    .filter(range -> range.getWeight() > 0)
                    .map(range -> Locale.forLanguageTag(range.getRange()));
        } catch (IllegalArgumentException malformed) {
            locales = Collections.list(request.getLocales()).stream();
        }
        return locales.filter(locale -> names(header, locale)).toList();
    }

    private static boolean names(String header, Locale locale) {
        String language = locale.getLanguage();
        return !language.isEmpty()
                && Character.isLetter(language.charAt(0))
                && header.toLowerCase(Locale.ROOT).contains(language);
    }

    /** Hides {@code *} and the container's fallback to the server's locale, also where the cookie resolver has cached it. */
    private static final class NamedLocales extends HttpServletRequestWrapper {

        private static final String CACHED = CookieLocaleResolver.LOCALE_REQUEST_ATTRIBUTE_NAME;

        private final List<Locale> named;

        private @Nullable Object cached;

        @SuppressWarnings("ReferenceEquality") // An equal locale that was chosen on purpose is another instance.
        NamedLocales(HttpServletRequest request, List<Locale> named) {
            super(request);
            this.named = named;
            Object locale = request.getAttribute(CACHED);
            this.cached = locale != request.getLocale() ? locale : null;
        }

        @Override
        public Locale getLocale() {
            return this.named.isEmpty() ? Locale.ROOT : this.named.get(0);
        }

        @Override
        public @Nullable String getHeader(String name) {
            return this.named.isEmpty() && HttpHeaders.ACCEPT_LANGUAGE.equalsIgnoreCase(name)
                    ? null
                    : super.getHeader(name);
        }

        @Override
        public Enumeration<Locale> getLocales() {
            return Collections.enumeration(this.named.isEmpty() ? List.of(Locale.ROOT) : this.named);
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
