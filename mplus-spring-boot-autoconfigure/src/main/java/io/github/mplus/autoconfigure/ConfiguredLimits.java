package io.github.mplus.autoconfigure;

import io.github.mplus.internal.body.Limits;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;

/** Reads the limits from the properties, and refuses those that could not be kept. */
final class ConfiguredLimits {

    /** Reading recurses for each level, and Jackson's own limit starts here. */
    private static final int DEEPEST = 500;

    private static final int LARGEST_BODY = 1 << 30;

    private ConfiguredLimits() {}

    static Limits of(MplusProperties properties) {
        MplusProperties.Binding bind = properties.getBind();
        return new Limits(
                within("body.max-size", properties.getBody().getMaxSize().toBytes(), LARGEST_BODY),
                within("bind.max-values", bind.getMaxValues(), Integer.MAX_VALUE),
                within("bind.max-json-tokens", bind.getMaxJsonTokens(), Integer.MAX_VALUE),
                within("bind.max-depth", bind.getMaxDepth(), DEEPEST),
                within("bind.max-errors", bind.getMaxErrors(), Integer.MAX_VALUE));
    }

    private static int within(String name, long value, int max) {
        if (value < 1 || value > max) {
            throw new InvalidConfigurationPropertyValueException(
                    "mplus." + name, value, "Set it to a value from 1 to " + max + ".");
        }
        return (int) value;
    }
}
