package io.github.mplus.contract.readme;

import io.github.mplus.CodeException;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;

class RequireToken implements Hook {

    @Override
    public void handle(PlusPlus pp) {
        if (!"demo".equals(pp.header("X-Token"))) {
            throw new CodeException(401001);
        }
    }
}
