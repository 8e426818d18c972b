package io.github.mplus;

/** Answers a {@link BindFailure} in place of mplus. Register it with {@link ReplyHandlers}. */
@FunctionalInterface
public interface BindFailureHandler {

    /** Replies to the failure. If it does not reply, the usual error is sent; the route's handler never runs. */
    void handle(PlusPlus pp, BindFailure failure);
}
