package io.github.mplus.autoconfigure;

import io.github.mplus.Code;
import io.github.mplus.Message;
import io.github.mplus.Messages;
import io.github.mplus.internal.code.DefaultMessages;
import io.github.mplus.internal.code.Definition;
import io.github.mplus.internal.code.ExceptionCodes;
import io.github.mplus.internal.code.StatusRule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;

/** Reads {@code mplus.messages}. Each mistake stops start-up, with the property and the fix. */
final class ConfiguredMessages {

    private static final String PREFIX = "mplus.messages.";

    private static final Pattern LANGUAGE_TAG = Pattern.compile("[a-zA-Z]{2,3}([-_][a-zA-Z0-9]{2,8})*");

    private static final Pattern OCTAL_KEY = Pattern.compile("(?m)(?:^|[{,])[ \\t]*(0[0-7]{1,10})[ \\t]*:");

    private final List<Definition> messages = new ArrayList<>();

    private final Map<Class<?>, Integer> exceptions = new HashMap<>();

    private final Set<Integer> usingMessages = new HashSet<>();

    private final Map<Integer, LogLevel> levels = new HashMap<>();

    ConfiguredMessages(
            Map<String, MplusProperties.Code> entries,
            ConfigurableEnvironment environment,
            @Nullable ClassLoader loader) {
        refuseOctalKeys(environment);
        entries.forEach((key, entry) -> {
            Definition message = message(key, entry);
            if (entry.getLog() != null) {
                this.levels.put(message.code(), entry.getLog());
            }
            if (entry.isUseExceptionMessage()) {
                this.usingMessages.add(message.code());
            }
            // A level alone may be meant for an HTTP status, or for a Code that no route lists.
            if (entry.getLog() == null
                    || !message.equals(Definition.of(message.code()))
                    || !entry.getExceptions().isEmpty()) {
                this.messages.add(message);
            }
            entry.getExceptions().forEach(name -> map(key, name, message.code(), loader));
        });
    }

    /** Adds the entries to mplus's registry, where a {@link Code} may complete them. */
    void addTo(DefaultMessages registry) {
        this.messages.forEach(registry::add);
    }

    /** Adds the entries to the application's own registry, which takes only whole messages. */
    void addTo(Messages registry, StatusRule statuses) {
        for (Definition entry : this.messages) {
            Message message = statuses.apply(entry).toMessage();
            if (message == null) {
                throw incomplete(entry);
            }
            registry.add(message);
        }
    }

    /** Fails for an entry that nothing has completed. Translations alone may be meant for a {@link Code} that no route lists. */
    void check(Messages registry) {
        for (Definition entry : this.messages) {
            boolean translates = entry.text() == null
                    && !entry.translations().isEmpty()
                    && !this.exceptions.containsValue(entry.code());
            if (!translates && registry.find(entry.code()).isEmpty()) {
                throw incomplete(entry);
            }
        }
    }

    ExceptionCodes exceptionCodes() {
        return new ExceptionCodes(this.exceptions, this.usingMessages);
    }

    Map<Integer, LogLevel> levels() {
        return Map.copyOf(this.levels);
    }

    private static RuntimeException incomplete(Definition entry) {
        return entry.text() == null
                ? invalid(entry.code() + ".text", null, "Give code " + entry.code() + " a text.")
                : invalid(
                        entry.code() + ".status",
                        null,
                        "The code's first three digits are no status for a text. Set a status from 200 to 599, or mplus.errors.default-status.");
    }

    private static Definition message(String key, MplusProperties.Code entry) {
        int code = code(key);
        String text = entry.getText();
        if (text != null && text.isBlank()) {
            throw invalid(key + ".text", text, "Give code " + code + " a text.");
        }
        Integer status = entry.getStatus();
        if (status != null && (status < 200 || status > 599)) {
            throw invalid(key + ".status", status, "Set a status from 200 to 599.");
        }
        Map<Locale, String> translations = new LinkedHashMap<>();
        for (Map.Entry<String, String> translation : entry.getTranslations().entrySet()) {
            String tag = translation.getKey();
            if (!LANGUAGE_TAG.matcher(tag).matches() || translation.getValue().isBlank()) {
                throw invalid(
                        key + ".translations." + tag,
                        translation.getValue(),
                        "Give a text under a language tag such as zh or zh-TW. In YAML, \"no\" needs its quotes.");
            }
            translations.put(Locale.forLanguageTag(tag.replace('_', '-')), translation.getValue());
        }
        return new Definition(code, status != null ? status : 0, text, translations, null);
    }

    private static int code(String key) {
        try {
            return Integer.parseInt(key);
        } catch (NumberFormatException ex) {
            throw invalid(key, key, "Use a whole number that fits an int for a code, such as 400001.");
        }
    }

    private void map(String key, String name, int code, @Nullable ClassLoader loader) {
        Class<?> type = ClassUtils.isPresent(name, loader) ? ClassUtils.resolveClassName(name, loader) : null;
        if (type == null || !Throwable.class.isAssignableFrom(type)) {
            throw invalid(key + ".exceptions", name, "Give the full name of an exception class on the class path.");
        }
        Integer other = this.exceptions.put(type, code);
        if (other != null && other != code) {
            throw invalid(key + ".exceptions", name, "It is mapped to code " + other + " too. Keep one.");
        }
    }

    /** YAML reads an unquoted {@code 010010} as 4104, which even has a status. Only the file can tell. */
    private static void refuseOctalKeys(ConfigurableEnvironment environment) {
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (!(source instanceof OriginTrackedMapPropertySource file)) {
                continue;
            }
            List<String> names = Stream.of(file.getPropertyNames())
                    .filter(name -> name.startsWith("mplus.messages["))
                    .toList();
            Origin origin = names.isEmpty() ? null : file.getOrigin(names.get(0));
            Matcher keys = OCTAL_KEY.matcher(origin instanceof TextResourceOrigin text ? read(text.getResource()) : "");
            while (keys.find()) {
                long code = Long.parseLong(keys.group(1), 8);
                boolean misread = code != Long.parseLong(keys.group(1));
                if (misread && names.stream().anyMatch(name -> name.startsWith("mplus.messages[" + code + "]"))) {
                    throw invalid(
                            keys.group(1),
                            code,
                            "YAML reads a number with a leading zero as octal. Drop the zero, and set a status.");
                }
            }
        }
    }

    private static String read(@Nullable Resource resource) {
        try {
            // Digits are the same in UTF-8 and, but for the zero bytes, in UTF-16.
            return resource != null
                    ? resource.getContentAsString(StandardCharsets.ISO_8859_1).replace("\0", "")
                    : "";
        } catch (IOException ex) {
            return "";
        }
    }

    private static RuntimeException invalid(String name, @Nullable Object value, String fix) {
        return new InvalidConfigurationPropertyValueException(PREFIX + name, value, fix);
    }
}
