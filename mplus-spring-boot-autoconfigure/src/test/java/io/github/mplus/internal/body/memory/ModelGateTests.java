package io.github.mplus.internal.body.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ModelGateTests {

    private static final int KB = 1024;

    private final ModelGate gate = new ModelGate(100 * KB, Duration.ofMinutes(1));

    @Test
    void noOrderOfRequestsPassesTheShareOrLeavesEveryoneWaiting() throws Exception {
        AtomicLong inside = new AtomicLong();
        AtomicLong most = new AtomicLong();
        List<Callable<Boolean>> requests = new ArrayList<>();
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            int first = 1 + random.nextInt(37);
            ModelGate.Place place = this.gate.new Place();
            requests.add(() -> place.during(() -> {
                boolean entered = place.enter((long) first * KB) && place.enter(2L * first * KB);
                most.accumulateAndGet(inside.addAndGet(2L * first), Math::max);
                Thread.yield();
                inside.addAndGet(-2L * first);
                return entered;
            }));
        }
        ExecutorService threads = Executors.newFixedThreadPool(16);
        try {
            assertThat(threads.invokeAll(requests))
                    .allSatisfy(entered -> assertThat(entered.get()).isTrue());
        } finally {
            threads.shutdownNow();
        }
        assertThat(most.get()).isBetween(74L, 100L);
        assertThat(staying().enter(75 * KB) && staying().enter(25 * KB)).isTrue();
    }

    @Test
    void aModelThatWouldFitDoesNotPassOneThatWaits() throws Exception {
        ModelGate.Place inside = staying();
        assertThat(inside.enter(60 * KB)).isTrue();
        FutureTask<Boolean> large = waiting(staying(), 60);
        FutureTask<Boolean> small = waiting(staying(), 10);

        inside.leave();
        assertThat(large.get() && small.get()).isTrue();
    }

    @Test
    void aRequestThatNeedsALargerPlaceGoesAheadOfTheQueue() throws Exception {
        ModelGate.Place other = staying();
        ModelGate.Place growing = staying();
        assertThat(other.enter(60 * KB) && growing.enter(10 * KB)).isTrue();
        ModelGate.Place first = staying();
        FutureTask<Boolean> firstEnters = waiting(first, 70);
        FutureTask<Boolean> secondEnters = waiting(staying(), 70);
        FutureTask<Boolean> grows = waiting(growing, 70);

        other.leave();
        assertThat(firstEnters.get()).isTrue();
        first.leave();
        assertThat(grows.get()).isTrue();
        assertThat(secondEnters).isNotDone();
        growing.leave();
        assertThat(secondEnters.get()).isTrue();
    }

    @Test
    void aReadingKeepsThePlaceWhenTheHandlerReturnsMeanwhile() {
        ModelGate impatient = new ModelGate(100 * KB, Duration.ZERO);
        ModelGate.Place place = impatient.new Place();
        place.stay();

        assertThat(place.during(() -> {
                    boolean entered = place.enter(60 * KB);
                    place.leave();
                    return entered && !impatient.new Place().enter(60 * KB);
                }))
                .isTrue();
        assertThat(impatient.new Place().enter(60 * KB)).isTrue();
    }

    private ModelGate.Place staying() {
        ModelGate.Place place = this.gate.new Place();
        place.stay();
        return place;
    }

    private static FutureTask<Boolean> waiting(ModelGate.Place place, long kilobytes) {
        FutureTask<Boolean> task = new FutureTask<>(() -> place.enter(kilobytes * KB));
        Thread thread = new Thread(task);
        thread.start();
        await().until(() -> thread.getState() == Thread.State.TIMED_WAITING);
        return task;
    }
}
