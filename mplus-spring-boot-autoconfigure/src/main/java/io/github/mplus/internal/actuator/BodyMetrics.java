package io.github.mplus.internal.actuator;

import io.github.mplus.internal.body.memory.BodyMemory;
import io.github.mplus.internal.body.memory.Shortage;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.BaseUnits;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.Locale;

/** Shows what large bodies take, and which limit has turned requests away. */
public final class BodyMetrics implements MeterBinder {

    private final BodyMemory memory;

    public BodyMetrics(BodyMemory memory) {
        this.memory = memory;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder("mplus.body.heap", this.memory, BodyMemory::onHeap)
                .description("Large request bodies that are kept on the heap")
                .baseUnit(BaseUnits.BYTES)
                .register(registry);
        Gauge.builder("mplus.body.disk", this.memory, BodyMemory::onDisk)
                .description("Request bodies that are kept in temporary files")
                .baseUnit(BaseUnits.BYTES)
                .register(registry);
        Gauge.builder("mplus.body.waiting", this.memory, BodyMemory::waiting)
                .description("Requests that wait for room for their model")
                .register(registry);
        for (Shortage shortage : Shortage.values()) {
            FunctionCounter.builder("mplus.body.refused", this.memory, it -> it.refused(shortage))
                    .description("Requests that found no room for their body or model")
                    .tag("limit", shortage.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .register(registry);
        }
    }
}
