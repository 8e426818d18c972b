package io.github.mplus.contract.recipes;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

class Users {

    private final Map<String, User> byToken = Map.of(
            "demo",
            new User("Ann", Set.of("staff")),
            "guest",
            new User("Bo", Set.of()),
            "root",
            new User("Cy", Set.of("staff", "owner")));

    Optional<User> byToken(String token) {
        return Optional.ofNullable(this.byToken.get(token));
    }

    Optional<User> byApiKey(String key) {
        return key.equals("k-17") ? Optional.of(new User("Billing", Set.of())) : Optional.empty();
    }

    Optional<User> byName(String name) {
        return this.byToken.values().stream()
                .filter(user -> user.name().equals(name))
                .findAny();
    }
}
