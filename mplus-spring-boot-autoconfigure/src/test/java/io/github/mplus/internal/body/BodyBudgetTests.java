package io.github.mplus.internal.body;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

class BodyBudgetTests {

    private static final Runnable KEEP = () -> {};

    @Test
    void noOrderOfArrivalPassesTheBudgetOrLeavesEveryoneWaiting() throws Exception {
        BodyBudget budget = new BodyBudget(100, 50, Duration.ofMinutes(1));
        AtomicLong held = new AtomicLong();
        AtomicLong most = new AtomicLong();
        List<Callable<Boolean>> requests = new ArrayList<>();
        Random random = new Random(3);
        for (int i = 0; i < 400; i++) {
            int size = 1 + random.nextInt(100);
            int claim = random.nextBoolean() ? size : 100;
            int objects = random.nextInt(80);
            requests.add(() -> {
                BodyBudget.Share share = budget.newShare();
                boolean served = true;
                for (int sent = 1; sent <= size; sent++) {
                    served &= share.growTo(sent, claim, KEEP);
                    most.accumulateAndGet(held.incrementAndGet(), Math::max);
                }
                served &= share.arrived() && share.reserve(objects) && share.reserve(2L * objects);
                held.addAndGet(-size);
                share.close();
                return served;
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(16);
        try {
            assertThat(threads.invokeAll(requests))
                    .allSatisfy(served -> assertThat(served.get()).isTrue());
        } finally {
            threads.shutdownNow();
        }
        assertThat(most.get()).isBetween(50L, 100L);
    }

    @Test
    void aNewBodyPassesOneThatWaitsOnlyIfItIsSmaller() throws Exception {
        BodyBudget budget = new BodyBudget(100, 50, Duration.ofMinutes(1));
        BodyBudget.Share whole = budget.newShare();
        assertThat(whole.growTo(90, 90, KEEP) && whole.arrived()).isTrue();
        FutureTask<Boolean> first = waiting(() -> budget.newShare().growTo(20, 40, KEEP));
        FutureTask<Boolean> second = waiting(() -> budget.newShare().growTo(5, 40, KEEP));

        assertThat(budget.newShare().growTo(5, 5, KEEP)).isTrue();
        assertThat(second).isNotDone();
        whole.close();
        assertThat(first.get() && second.get()).isTrue();
    }

    @Test
    void objectsThatPassTheBudgetAreMadeForOneRequestAtATime() {
        BodyBudget budget = new BodyBudget(100, 50, Duration.ZERO);
        BodyBudget.Share first = budget.newShare();

        assertThat(first.reserve(500)).isTrue();
        assertThat(budget.newShare().reserve(1)).isFalse();
        first.close();
        assertThat(budget.newShare().reserve(30)).isTrue();
        assertThat(budget.newShare().reserve(20)).isTrue();
        assertThat(budget.newShare().reserve(1)).isFalse();
    }

    @Test
    void workThatOutlivesItsRequestTakesNoRoom() {
        BodyBudget budget = new BodyBudget(100, 50, Duration.ZERO);
        BodyBudget.Share ended = budget.newShare();
        ended.close();

        assertThat(ended.growTo(100, 100, KEEP) && ended.reserve(50)).isTrue();
        BodyBudget.Share next = budget.newShare();
        assertThat(next.growTo(100, 100, KEEP) && next.reserve(50)).isTrue();
    }

    @Test
    void aDenseDocumentCostsFarMoreThanATextOfItsSize() {
        byte[] dense = "{},".repeat(1000).getBytes(StandardCharsets.US_ASCII);
        long typed = BodyCost.of(dense.length, BodyCost.ofStructure(dense), false);

        assertThat(typed).isGreaterThan(10 * BodyCost.of(dense.length, 0, false));
        assertThat(BodyCost.of(dense.length, BodyCost.ofStructure(dense), true)).isGreaterThan(2 * typed);
    }

    private static FutureTask<Boolean> waiting(Callable<Boolean> request) {
        FutureTask<Boolean> task = new FutureTask<>(request);
        Thread thread = new Thread(task);
        thread.start();
        Awaitility.await().until(() -> thread.getState() == Thread.State.TIMED_WAITING);
        return task;
    }
}
