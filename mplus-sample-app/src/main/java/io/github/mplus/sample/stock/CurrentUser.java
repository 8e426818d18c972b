package io.github.mplus.sample.stock;

import io.github.mplus.CodeException;
import io.github.mplus.Codes;
import io.github.mplus.PlusPlus;
import io.github.mplus.ValueHook;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import java.util.Map;
import java.util.Set;

/** Finds the user whose token the request has, and refuses any other request. */
@Codes(401001)
@SecurityRequirement(name = "token")
class CurrentUser implements ValueHook<User> {

    private static final Map<String, User> BY_TOKEN =
            Map.of("demo", new User("Ann", Set.of("staff")), "guest", new User("Bo", Set.of()));

    @Override
    public User value(PlusPlus pp) {
        User user = BY_TOKEN.get(pp.header("X-Token", ""));
        if (user == null) {
            throw new CodeException(401001);
        }
        return user;
    }
}
