package io.github.mplus.autoconfigure;

import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.body.memory.BodyMemory;
import io.github.mplus.internal.body.memory.ModelGate;
import java.nio.file.Path;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.util.unit.DataSize;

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

    /** Bodies get an eighth of the heap, and the objects that are made of them four times as much. */
    static BodyMemory memory(MplusProperties properties, long heap, Path folder) {
        long one = of(properties).maxBodySize();
        MplusProperties.Body body = properties.getBody();
        DataSize configured = body.getMaxTotal();
        if (configured != null && configured.toBytes() < one) {
            throw new InvalidConfigurationPropertyValueException(
                    "mplus.body.max-total",
                    configured,
                    "Set it to at least mplus.body.max-size, which is " + one + " bytes.");
        }
        if (body.getMaxDisk().isNegative()) {
            throw new InvalidConfigurationPropertyValueException(
                    "mplus.body.max-disk", body.getMaxDisk(), "Set it to a size, or to 0 for no temporary files.");
        }
        if (body.getMaxWait().isNegative()) {
            throw new InvalidConfigurationPropertyValueException(
                    "mplus.body.max-wait", body.getMaxWait(), "Set it to a duration, or to 0 for no waiting.");
        }
        long bytes = configured != null ? configured.toBytes() : Math.max(one, heap / 8);
        long models = Math.max(heap / 2, configured != null ? Math.min(bytes, Long.MAX_VALUE / 4) * 4 : 0);
        return new BodyMemory(bytes, body.getMaxDisk().toBytes(), folder, new ModelGate(models, body.getMaxWait()));
    }

    private static int within(String name, long value, int max) {
        if (value < 1 || value > max) {
            throw new InvalidConfigurationPropertyValueException(
                    "mplus." + name, value, "Set it to a value from 1 to " + max + ".");
        }
        return (int) value;
    }
}
