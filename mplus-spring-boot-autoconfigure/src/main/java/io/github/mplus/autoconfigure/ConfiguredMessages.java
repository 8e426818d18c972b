package io.github.mplus.autoconfigure;

import io.github.mplus.BindFailure;
import io.github.mplus.Code;
import io.github.mplus.Message;
import io.github.mplus.Messages;
import io.github.mplus.internal.code.CodeIds;
import io.github.mplus.internal.code.DefaultMessages;
import io.github.mplus.internal.code.Definition;
import io.github.mplus.internal.code.ExceptionCodes;
import io.github.mplus.internal.code.StatusRule;
import io.github.mplus.internal.reply.ReplySettings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.logging.LogLevel;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.ClassUtils;

/** Reads {@code mplus.messages}, and the properties that name a code. Each mistake stops start-up, with the fix. */
final class ConfiguredMessages {

    private static final String PREFIX = "mplus.messages.";

    private static final Pattern LANGUAGE_TAG = Pattern.compile("[a-zA-Z]{2,3}([-_][a-zA-Z0-9]{2,8})*");

    private final MplusProperties properties;

    private final ConfiguredIds ids;

    private final Map<String, String> spellings;

    private final List<Definition> messages = new ArrayList<>();

    private final Map<Class<?>, String> exceptions = new HashMap<>();

    private final Set<String> usingMessages = new HashSet<>();

    private final Map<String, LogLevel> levels = new HashMap<>();

    ConfiguredMessages(MplusProperties properties, ConfigurableEnvironment environment, @Nullable ClassLoader loader) {
        this.properties = properties;
        this.ids = new ConfiguredIds(properties.getErrors(), environment);
        this.spellings = this.ids.spellings();
        Set<String> seen = new HashSet<>();
        properties.getMessages().forEach((key, entry) -> {
            String written = this.ids.of(PREFIX + key, key);
            String id = this.spellings.getOrDefault(CodeIds.fold(written), written);
            // An environment variable's key comes beside the one that it overrides, and both have the merged values.
            if (CodeIds.number(id) != null || seen.add(id)) {
                add(id, key, entry, loader);
            }
        });
    }

    ConfiguredIds ids() {
        return this.ids;
    }

    String successCode() {
        return this.ids.ofValue(
                "mplus.envelope.code", this.properties.getEnvelope().getCode());
    }

    StatusRule statuses() {
        return ConfiguredFormat.statuses(this.properties, successCode());
    }

    ReplySettings replySettings() {
        Map<BindFailure.Kind, String> ofKinds = new EnumMap<>(BindFailure.Kind.class);
        this.properties
                .getBind()
                .getCodes()
                .forEach((kind, code) -> ofKinds.put(
                        kind,
                        this.ids.ofValue(
                                "mplus.bind.codes."
                                        + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                                code)));
        Map<Integer, String> ofStatuses = new HashMap<>();
        this.properties.getErrors().getCodes().forEach((status, code) -> {
            if (status < 400 || status > 599) {
                throw new InvalidConfigurationPropertyValueException(
                        "mplus.errors.codes." + status,
                        code,
                        "Use the status of an error for the key, from 400 to 599.");
            }
            ofStatuses.put(status, this.ids.ofValue("mplus.errors.codes." + status, code));
        });
        return new ReplySettings(
                ofKinds,
                ofStatuses,
                this.properties.getBind().getMessage() == MplusProperties.FailureMessage.FIRST_ERROR,
                Map.copyOf(this.levels));
    }

    ExceptionCodes exceptionCodes() {
        return new ExceptionCodes(this.exceptions, this.usingMessages);
    }

    /** Adds the entries to mplus's registry, where a {@link Code} may complete them. */
    void addTo(DefaultMessages registry) {
        this.messages.forEach(entry ->
                registry.add(entry, CodeIds.number(entry.id()) != null || this.spellings.containsValue(entry.id())));
    }

    /** Adds the entries to the application's own registry, which takes only whole messages with numbers. */
    void addToOwn(Messages registry) {
        refuseString("mplus.envelope.code", successCode());
        replySettings().failureCodes().values().forEach(id -> refuseString("mplus.bind.codes", id));
        for (Definition entry : this.messages) {
            refuseString(PREFIX + entry.id(), entry.id());
            Message message = statuses().apply(entry).toMessage();
            if (message == null) {
                throw incomplete(entry);
            }
            registry.add(message);
        }
    }

    /** Fails for an entry that nothing has completed. Translations alone may be meant for a {@link Code} that no route lists. */
    void check(Messages registry) {
        Set<String> known = registry.all().stream()
                .map(message -> CodeIds.fold(message.id()))
                .collect(Collectors.toSet());
        for (Definition entry : this.messages) {
            boolean translates = entry.text() == null
                    && !entry.translations().isEmpty()
                    && !this.exceptions.containsValue(entry.id());
            // An environment variable's id has taken the spelling of the constant that it matches.
            if (!translates && registry.findById(entry.id()).isEmpty() && !known.contains(CodeIds.fold(entry.id()))) {
                throw incomplete(entry);
            }
        }
    }

    private void add(String id, String key, MplusProperties.Code entry, @Nullable ClassLoader loader) {
        Definition message = message(id, key, entry);
        if (entry.getLog() != null) {
            this.levels.put(CodeIds.fold(id), entry.getLog());
        }
        if (entry.isUseExceptionMessage()) {
            this.usingMessages.add(id);
        }
        // A level alone may be meant for an HTTP status, or for a Code that no route lists.
        if (entry.getLog() == null
                || !message.equals(Definition.of(id))
                || !entry.getExceptions().isEmpty()) {
            this.messages.add(message);
        }
        if (!entry.getExceptions().isEmpty() && CodeIds.number(id) == null && !this.spellings.containsValue(id)) {
            throw invalid(
                    key + ".exceptions",
                    entry.getExceptions(),
                    "An environment variable loses the case of the code's id. Name the code in a file too.");
        }
        entry.getExceptions().forEach(name -> map(key, name, id, loader));
    }

    private static void refuseString(String property, String id) {
        if (CodeIds.number(id) == null) {
            throw new InvalidConfigurationPropertyValueException(
                    property,
                    id,
                    "The application's own Messages bean takes only numbers. Use a number, or remove that bean.");
        }
    }

    private static RuntimeException incomplete(Definition entry) {
        if (entry.text() == null) {
            return invalid(entry.id() + ".text", null, "Give code " + entry.id() + " a text.");
        }
        String cause = CodeIds.number(entry.id()) != null
                ? "The code's first three digits are no status for a text."
                : "A string code has no status of its own.";
        return invalid(
                entry.id() + ".status", null, cause + " Set a status from 200 to 599, or mplus.errors.default-status.");
    }

    private static Definition message(String id, String key, MplusProperties.Code entry) {
        String text = entry.getText();
        if (text != null && text.isBlank()) {
            throw invalid(key + ".text", text, "Give code " + id + " a text.");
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
        return new Definition(id, status != null ? status : 0, text, translations, null);
    }

    private void map(String key, String name, String id, @Nullable ClassLoader loader) {
        Class<?> type = ClassUtils.isPresent(name, loader) ? ClassUtils.resolveClassName(name, loader) : null;
        if (type == null || !Throwable.class.isAssignableFrom(type)) {
            throw invalid(key + ".exceptions", name, "Give the full name of an exception class on the class path.");
        }
        String other = this.exceptions.put(type, id);
        if (other != null && !other.equals(id)) {
            throw invalid(key + ".exceptions", name, "It is mapped to code " + other + " too. Keep one.");
        }
    }

    private static RuntimeException invalid(String name, @Nullable Object value, String fix) {
        return new InvalidConfigurationPropertyValueException(PREFIX + name, value, fix);
    }
}
