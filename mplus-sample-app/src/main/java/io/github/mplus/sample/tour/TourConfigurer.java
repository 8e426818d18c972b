package io.github.mplus.sample.tour;

import io.github.mplus.BindFailure;
import io.github.mplus.Data;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.ReplyHandlers;
import org.springframework.stereotype.Component;

/** Replaces two of the replies that mplus would make by itself. */
@Component
class TourConfigurer implements MplusConfigurer {

    @Override
    public void addReplyHandlers(ReplyHandlers handlers) {
        handlers.onStatus(400, (pp, status) -> pp.json(Data.of("err_message", "Bad Request"), status));
        handlers.onBindFailure(
                BindFailure.Kind.MODEL_SELECT,
                (pp, failure) -> pp.json(Data.of("err_message", failure.getMessage()), failure.status()));
    }
}
