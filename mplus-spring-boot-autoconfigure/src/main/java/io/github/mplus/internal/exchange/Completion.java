package io.github.mplus.internal.exchange;

import io.github.mplus.Hook;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.InternalPlusPlus;
import io.github.mplus.internal.support.Steps;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** The hooks for the very end of a request. Each runs once, whichever thread gets there first. */
final class Completion {

    private static final Log logger = LogFactory.getLog(Completion.class);

    private final Queue<Hook> hooks = new ConcurrentLinkedQueue<>();

    void add(Hook hook) {
        this.hooks.add(hook);
    }

    void run(InternalPlusPlus pp) {
        for (Hook hook = this.hooks.poll(); hook != null; hook = this.hooks.poll()) {
            pp.slot().runs(hook);
            try {
                hook.handle(pp);
            } catch (Exception ex) {
                logger.error(CodeReplies.describe(pp) + ": the completion hook " + Steps.name(hook) + " failed", ex);
            }
        }
    }
}
