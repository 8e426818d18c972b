package io.github.mplus.contract.recipes;

import io.github.mplus.CodeException;
import io.github.mplus.Codes;
import io.github.mplus.PlusPlus;
import io.github.mplus.ValueHook;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;

@Codes({401001, 401002})
@SecurityRequirement(name = "token")
@SecurityRequirement(name = "apiKey")
class TokenOrKey implements ValueHook<User> {

    private final Users users;

    TokenOrKey(Users users) {
        this.users = users;
    }

    @Override
    public User value(PlusPlus pp) {
        String key = pp.header("X-Api-Key");
        if (key == null) {
            return pp.provided(Caller.class);
        }
        return this.users.byApiKey(key).orElseThrow(() -> new CodeException(401002));
    }
}
