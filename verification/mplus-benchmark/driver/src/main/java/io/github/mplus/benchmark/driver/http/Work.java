package io.github.mplus.benchmark.driver.http;

import io.github.mplus.benchmark.driver.Server;
import java.util.Optional;

/** One kind of request, with the status that it must get and the ratio that mplus aims for, if any. */
enum Work {
    UNTOUCHED("a route that does not use mplus", "0.97", 200, "/untouched/7"),
    REPLY("small JSON reply", "1.1", 200, "/greetings/7"),
    JSON("bind and validate small JSON", "1.3", 200, "/people"),
    QUERY("bind and validate a query", "1.7", 200, "/search?keyword=spring%20boot&page=3&size=20&exact=true"),
    INVALID("failed validation", "1.4", 400, "/people"),
    CODE("error code, status 400", "1.4", 400, "/addresses/7"),
    CODE404("error code, status 404", "", 404, "/orders/7"),
    LARGE("100 KB nested JSON", "", 200, "/orders"),
    IMPORT("100 KB import", "0.95", 200, "/imports"),
    FORM("form with 30 fields", "", 200, "/profiles"),
    DROP_IN("the drop-in, small JSON", "0.97", 200, "/drop-in/people/7"),
    DROP_IN_IMPORT("the drop-in, 100 KB import", "", 200, "/drop-in/imports"),
    ENVELOPE("an envelope", "", 200, "/enveloped/7"),
    PROVIDED("a provided value", "", 200, "/me");

    final String title;

    final String goal;

    final int status;

    final String target;

    Work(String title, String goal, int status, String target) {
        this.title = title;
        this.goal = goal;
        this.status = status;
        this.target = target;
    }

    boolean runsOn(Server server) {
        return server == Server.PLAIN
                || server == Server.CONTROL
                || server == Server.MPLUS
                || switch (this) {
                    case UNTOUCHED, DROP_IN, DROP_IN_IMPORT, ENVELOPE, PROVIDED -> false;
                    default -> true;
                };
    }

    /** Returns what to {@code POST}; a work without a body is a {@code GET}. */
    Optional<Body> body() {
        return switch (this) {
            case JSON, DROP_IN -> Optional.of(Body.validPerson());
            case INVALID -> Optional.of(Body.invalidPerson());
            case LARGE -> Optional.of(Body.largeOrder());
            case IMPORT, DROP_IN_IMPORT -> Optional.of(Body.largeImport());
            case FORM -> Optional.of(Body.profileForm());
            case UNTOUCHED, REPLY, QUERY, CODE, CODE404, ENVELOPE, PROVIDED -> Optional.empty();
        };
    }
}
