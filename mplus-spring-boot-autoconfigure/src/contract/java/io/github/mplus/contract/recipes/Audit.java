package io.github.mplus.contract.recipes;

import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;

class Audit implements Hook {

    private final AuditLog log;

    Audit(AuditLog log) {
        this.log = log;
    }

    @Override
    public void handle(PlusPlus pp) {
        String action = pp.annotation(Audited.class).value();
        String user = pp.provided(Caller.class).name();
        pp.onComplete(done -> this.log.add(user, action, done.status(), done.result(), done.failure()));
    }
}
