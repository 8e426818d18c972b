package io.github.mplus.contract.recipes;

import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import java.util.Set;

class CheckRole implements Hook {

    @Override
    public void handle(PlusPlus pp) {
        Set<String> roles = pp.provided(Caller.class).roles();
        if (!pp.annotations(RequireRole.class).stream().allMatch(role -> roles.contains(role.value()))) {
            pp.forbidden();
        }
    }
}
