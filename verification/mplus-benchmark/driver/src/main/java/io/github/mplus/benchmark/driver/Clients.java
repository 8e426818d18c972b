package io.github.mplus.benchmark.driver;

import java.net.http.HttpClient;

/** Makes the client that checks answers. */
public final class Clients {

    private Clients() {}

    /** Returns a client that speaks HTTP/1.1, as wrk does, and never leaves loopback for a proxy. */
    public static HttpClient create() {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
    }
}
