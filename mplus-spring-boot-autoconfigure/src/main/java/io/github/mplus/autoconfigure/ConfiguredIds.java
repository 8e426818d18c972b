package io.github.mplus.autoconfigure;

import io.github.mplus.internal.code.CodeIds;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.PropertySourceOrigin;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.Resource;

/** Reads the ids of codes from properties, where YAML and Spring Boot may have made something else of them. */
final class ConfiguredIds {

    private static final ConfigurationPropertyName MESSAGES = ConfigurationPropertyName.of("mplus.messages");

    private static final Pattern NUMERAL = Pattern.compile("[+-]?\\d+");

    private static final Set<String> KEYS =
            Set.of("text", "status", "translations", "exceptions", "log", "use", "useexceptionmessage");

    private static final Pattern LEADING_ZERO = Pattern.compile("-?0\\d+");

    private static final Pattern OCTAL_KEY = Pattern.compile("(?m)(?:^|[{,])[ \\t]*(0[0-7]{1,10})[ \\t]*:");

    private final boolean strings;

    private final ConfigurableEnvironment environment;

    ConfiguredIds(ErrorProperties errors, ConfigurableEnvironment environment) {
        this.strings = errors.getCodeType() == ErrorProperties.CodeType.STRING;
        this.environment = environment;
    }

    /** Returns the id that is a property's value. */
    String ofValue(String property, String value) {
        ConfigurationProperty found = sources()
                .flatMap(source -> Stream.ofNullable(
                        source.getConfigurationProperty(ConfigurationPropertyName.adapt(property, '.'))))
                .findFirst()
                .orElse(null);
        if (this.strings
                && found != null
                && found.getValue() instanceof Number
                && LEADING_ZERO.matcher(asWritten(found.getOrigin())).lookingAt()) {
            throw unquoted(property, value);
        }
        String text = value.strip();
        return of(
                property,
                !this.strings && text.matches("0[xX]\\p{XDigit}{1,7}")
                        ? Integer.decode(text).toString()
                        : text);
    }

    /** Returns the id that is a key under {@code mplus.messages}, or some other text. */
    String of(String property, String text) {
        String id = text;
        if (NUMERAL.matcher(text).matches()
                && !(this.strings && LEADING_ZERO.matcher(text).matches())) {
            BigInteger number = new BigInteger(text);
            id = number.bitLength() < Integer.SIZE ? number.toString() : text;
        }
        if (!CodeIds.isValid(id) || id.equals("true") || id.equals("false")) {
            throw new InvalidConfigurationPropertyValueException(
                    property,
                    text,
                    "Use a whole number such as 400001, or 1 to 64 letters, digits, _ and -. In YAML, quote an id such as \"NO\" or \"10E1\".");
        }
        return id;
    }

    /**
     * Returns how each key under {@code mplus.messages} is spelled, by its folded form. An environment variable has no
     * spelling. Spring Boot gives keys that it cannot tell apart the values of one of them, so those stop start-up.
     */
    Map<String, String> spellings() {
        refuseOctalKeys();
        Map<String, String> spellings = new HashMap<>();
        names(false)
                .map(name -> name.getElement(2, ConfigurationPropertyName.Form.ORIGINAL))
                .forEach(key -> {
                    String id = of(MESSAGES + "." + key, key);
                    String other = spellings.putIfAbsent(CodeIds.fold(id), id);
                    if (other != null && !other.equals(id)) {
                        throw new InvalidConfigurationPropertyValueException(
                                MESSAGES + "." + key,
                                key,
                                "It differs from the code " + other
                                        + " only in case, _ or -, which Spring Boot cannot tell apart. Rename one.");
                    }
                });
        names(true).forEach(name -> refuseSplitId(name, spellings));
        return spellings;
    }

    /** Spring Boot splits an environment variable at each underscore, and finds such an id only if a file has it too. */
    private static void refuseSplitId(ConfigurationPropertyName name, Map<String, String> spellings) {
        List<String> parts = IntStream.range(2, name.getNumberOfElements())
                .mapToObj(i -> name.getElement(i, ConfigurationPropertyName.Form.UNIFORM))
                .takeWhile(part -> !KEYS.contains(part))
                .toList();
        String id = String.join("", parts);
        if (parts.size() > 1 && CodeIds.number(parts.get(0)) == null && !spellings.containsKey(id)) {
            throw new InvalidConfigurationPropertyValueException(
                    name.toString(),
                    null,
                    "In an environment variable, write the id without underscores: MPLUS_MESSAGES_"
                            + id.toUpperCase(Locale.ROOT) + "_TEXT.");
        }
    }

    private Stream<ConfigurationPropertyName> names(boolean ofEnvironment) {
        return sources()
                .filter(source ->
                        (source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource) == ofEnvironment)
                .flatMap(source ->
                        source instanceof IterableConfigurationPropertySource names ? names.stream() : Stream.empty())
                .filter(MESSAGES::isAncestorOf);
    }

    /** YAML reads an unquoted {@code 010010} as 4104, which even has a status, and {@code 00000} as 0. Only the file can tell. */
    private void refuseOctalKeys() {
        for (PropertySource<?> source : this.environment.getPropertySources()) {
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
                boolean misread = this.strings || code != Long.parseLong(keys.group(1));
                if (misread && names.stream().anyMatch(name -> name.startsWith("mplus.messages[" + code + "]"))) {
                    throw unquoted(MESSAGES + "." + keys.group(1), code);
                }
            }
        }
    }

    private RuntimeException unquoted(String property, Object value) {
        return new InvalidConfigurationPropertyValueException(
                property,
                value,
                "YAML reads a number with a leading zero as octal. "
                        + (this.strings ? "Put it in quotes." : "Drop the zero, and set a status."));
    }

    private Stream<ConfigurationPropertySource> sources() {
        return StreamSupport.stream(
                ConfigurationPropertySources.get(this.environment).spliterator(), false);
    }

    /** Returns a file's line from the place of a value on. */
    private static String asWritten(@Nullable Origin origin) {
        Origin place = origin instanceof PropertySourceOrigin source ? source.getOrigin() : origin;
        if (!(place instanceof TextResourceOrigin text) || text.getLocation() == null) {
            return "";
        }
        TextResourceOrigin.Location at = text.getLocation();
        String line =
                read(text.getResource()).lines().skip(at.getLine()).findFirst().orElse("");
        return line.substring(Math.min(at.getColumn(), line.length()));
    }

    private static String read(@Nullable Resource resource) {
        try {
            // Digits are the same in UTF-8 and, but for the zero bytes, in UTF-16.
            return resource != null
                    ? resource.getContentAsString(StandardCharsets.UTF_8).replace("\0", "")
                    : "";
        } catch (IOException ex) {
            return "";
        }
    }
}
