package io.github.mplus.benchmark.driver.http;

import io.github.mplus.benchmark.driver.Server;
import java.util.Optional;

/** One kind of request, with the status that it must get and the ratio that mplus aims for. */
enum Work {
    UNTOUCHED("a route that does not use mplus", "0.97", 200, "/untouched"),
    REPLY("small JSON reply", "1.25", 200, "/greeting"),
    JSON("bind and validate small JSON", "1.4", 200, "/people"),
    QUERY("bind and validate a query", "1.6", 200, "/search?keyword=spring%20boot&page=3&size=20&exact=true"),
    INVALID("failed validation", "1.57", 400, "/people"),
    CODE("error code, status 400", "1.51", 400, "/no-address"),
    CODE404("error code, status 404", "2.3", 404, "/no-order"),
    LARGE("100 KB nested JSON", "1.0", 200, "/orders"),
    IMPORT("100 KB import", "1.3", 200, "/imports"),
    FORM("form with 30 fields", "1.7", 200, "/profiles"),
    DROP_IN("the drop-in, small JSON", "1.0", 200, "/drop-in/people"),
    DROP_IN_IMPORT("the drop-in, 100 KB import", "1.0", 200, "/drop-in/imports"),
    ENVELOPE("an envelope", "1.0", 200, "/enveloped"),
    PROVIDED("a provided value", "1.0", 200, "/me");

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
