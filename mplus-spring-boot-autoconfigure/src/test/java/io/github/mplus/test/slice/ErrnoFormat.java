package io.github.mplus.test.slice;

import io.github.mplus.CodeReply;
import io.github.mplus.Data;
import io.github.mplus.ErrorFormat;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Component;

@Component
class ErrnoFormat implements ErrorFormat {

    @Override
    public Object body(CodeReply reply, HttpServletRequest request) {
        return Data.of("errno", reply.code());
    }
}
