package io.github.mplus.contract.recipes;

import io.github.mplus.Codes;
import io.github.mplus.PlusPlus;
import io.github.mplus.ValueHook;

@Codes(401001)
class CallerIfAny implements ValueHook<User> {

    @Override
    public User value(PlusPlus pp) {
        return pp.header("X-Token") != null ? pp.provided(Caller.class) : null;
    }
}
