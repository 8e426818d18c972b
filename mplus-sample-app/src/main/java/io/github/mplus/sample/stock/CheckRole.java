package io.github.mplus.sample.stock;

import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import java.util.Set;

/** Enforces {@link RequireRole}. */
class CheckRole implements Hook {

    @Override
    public void handle(PlusPlus pp) {
        Set<String> roles = pp.provided(CurrentUser.class).roles();
        if (!pp.annotations(RequireRole.class).stream().allMatch(role -> roles.contains(role.value()))) {
            pp.forbidden();
        }
    }
}
