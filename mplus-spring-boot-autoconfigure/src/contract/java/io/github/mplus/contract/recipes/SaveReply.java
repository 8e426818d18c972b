package io.github.mplus.contract.recipes;

import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;

class SaveReply implements Hook {

    @Override
    public void handle(PlusPlus pp) {
        Attempt attempt = pp.get(Attempt.CURRENT);
        if (attempt != null && pp.status() < 300) {
            attempt.reply().complete(new Attempt.Reply(pp.status(), pp.result()));
        }
    }
}
