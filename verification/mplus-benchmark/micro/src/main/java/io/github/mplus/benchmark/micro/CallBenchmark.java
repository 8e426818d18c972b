package io.github.mplus.benchmark.micro;

import com.sun.management.OperatingSystemMXBean;
import io.github.mplus.client.ServiceClients;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.util.Assert;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;
import tools.jackson.databind.json.JsonMapper;

/**
 * Measures the CPU of a call through mplus against one through a hand-made {@code Result<T>}, and prints the rows of a
 * table. It is the whole process's CPU but for the server's threads, since a client works on threads of its own.
 */
public final class CallBenchmark {

    private static final int WARM_UP_ROUNDS = 12;

    private static final int ROUNDS = 11;

    private static final int TURNS = 8;

    private static final long TURN_NANOS = 100_000_000;

    private CallBenchmark() {}

    public static void main(String[] args) throws Exception {
        System.setProperty("mplus.clients.stock.envelope", "true");
        try (MockApplication application = new MockApplication(Map.of())) {
            application.enterRequest();
            for (int items : new int[] {1, 900}) {
                List<Item> stock = IntStream.range(0, items).mapToObj(Item::of).toList();
                byte[] reply = JsonMapper.shared().writeValueAsBytes(new Result<>(0, "ok", stock));
                try (CannedServer server = new CannedServer(reply)) {
                    RestClient.Builder builder = RestClient.builder()
                            .baseUrl(server.url())
                            .requestFactory(
                                    args[0].equals("HttpClient")
                                            ? new JdkClientHttpRequestFactory()
                                            : new SimpleClientHttpRequestFactory());
                    ByHand byHand = HttpServiceProxyFactory.builderFor(RestClientAdapter.create(builder.build()))
                            .build()
                            .createClient(ByHand.class);
                    Stock mplus = application.bean(ServiceClients.class).create("stock", builder, Stock.class);
                    Assert.state(
                            mplus.find().equals(stock) && byHand.find().get().equals(stock), "Wrong data");
                    System.out.printf(Locale.ROOT, "| `%s`, %,d bytes | ", args[0], reply.length);
                    compare(() -> byHand.find().get(), mplus::find, server);
                }
            }
        }
    }

    /** The two take turns, so that whatever else the machine does hits both. */
    private static void compare(Runnable byHand, Runnable mplus, CannedServer server) {
        List<double[]> rounds = new ArrayList<>();
        for (int i = -WARM_UP_ROUNDS; i < ROUNDS; i++) {
            double plain = 0;
            double own = 0;
            for (int turn = 0; turn < TURNS; turn++) {
                plain += micros(byHand, server) / TURNS;
                own += micros(mplus, server) / TURNS;
            }
            if (i >= 0) {
                rounds.add(new double[] {plain, own, own / plain});
            }
        }
        IntFunction<double[]> column = index ->
                rounds.stream().mapToDouble(round -> round[index]).sorted().toArray();
        double[] ratios = column.apply(2);
        System.out.printf(
                Locale.ROOT,
                "%.0f us | %.0f us | %.2f (%.2f-%.2f) |%n",
                column.apply(0)[ROUNDS / 2],
                column.apply(1)[ROUNDS / 2],
                ratios[ROUNDS / 2],
                ratios[0],
                ratios[ROUNDS - 1]);
    }

    private static double micros(Runnable call, CannedServer server) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long before = system.getProcessCpuTime() - server.cpuTime();
        int calls = 0;
        for (long start = System.nanoTime(); System.nanoTime() - start < TURN_NANOS; calls++) {
            call.run();
        }
        return (system.getProcessCpuTime() - server.cpuTime() - before) / 1000.0 / calls;
    }

    interface Stock {

        @GetExchange("/stock")
        List<Item> find();
    }

    interface ByHand {

        @GetExchange("/stock")
        Result<List<Item>> find();
    }

    record Result<T>(int code, String message, T data) {

        T get() {
            Assert.state(this.code == 0, this.message);
            return this.data;
        }
    }

    record Item(long id, String sku, String name, BigDecimal price, int left, List<String> tags) {

        static Item of(int i) {
            return new Item(
                    1_000_000L + i,
                    "SKU-" + i,
                    "Green tea 绿茶 " + i,
                    BigDecimal.valueOf(995 + i, 2),
                    i,
                    List.of("tea", "new"));
        }
    }
}
