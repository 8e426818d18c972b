package io.github.mplus.sample.tour;

import io.github.mplus.PlusPlus;
import io.github.mplus.SelfValidating;
import io.github.mplus.Violations;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

/** A model with constraints, and a rule of its own that runs once they have passed. */
record Address(@NotNull @Size(min = 10) String addr) implements SelfValidating {

    @Override
    public void validate(PlusPlus pp, Violations violations) {
        if (!this.addr.startsWith("广东")) {
            violations.reject("addr", "addr must begin 广东");
        }
    }
}
