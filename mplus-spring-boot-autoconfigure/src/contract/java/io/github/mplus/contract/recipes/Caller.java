package io.github.mplus.contract.recipes;

import io.github.mplus.CodeException;
import io.github.mplus.Codes;
import io.github.mplus.PlusPlus;
import io.github.mplus.ValueHook;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;

@Codes(401001)
@SecurityRequirement(name = "token")
class Caller implements ValueHook<User> {

    private final Users users;

    Caller(Users users) {
        this.users = users;
    }

    @Override
    public User value(PlusPlus pp) {
        return this.users.byToken(pp.header("X-Token", "")).orElseThrow(() -> new CodeException(401001));
    }
}
