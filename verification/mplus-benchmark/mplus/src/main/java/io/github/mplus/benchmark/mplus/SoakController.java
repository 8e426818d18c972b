package io.github.mplus.benchmark.mplus;

import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.Codes;
import io.github.mplus.Data;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.PlusPlus;
import io.github.mplus.Use;
import io.github.mplus.benchmark.common.Import;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Profile;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** Echoes a request's token along every way by which mplus carries data: model, file, context, header and id. */
@RestController
@Profile("soak")
@RequestMapping("/soak")
@Use(SoakController.EchoHeader.class)
@Before(SoakController.Remember.class)
class SoakController {

    private static final String TOKEN = "X-Token";

    @RequestMapping("/sync")
    void sync(@Bind Note note, PlusPlus pp) throws IOException {
        pp.jsonOk(echo(note, pp));
    }

    @RequestMapping("/async")
    Callable<Data> async(@Bind Note note, PlusPlus pp) {
        return () -> echo(note, pp);
    }

    @RequestMapping("/code")
    @Codes(404001)
    void code(@Bind Note note, PlusPlus pp) throws IOException {
        pp.callbackByCode(404001, echo(note, pp));
    }

    @RequestMapping("/import")
    Import.Summary imported(@Bind Import rows) {
        return rows.summary();
    }

    @RequestMapping("/any")
    int any(@Bind Map<String, Object> document) {
        return document.size();
    }

    @RequestMapping("/any-rows")
    int anyRows(@Bind Rows sent) {
        return sent.rows().size();
    }

    private static Data echo(Note note, PlusPlus pp) throws IOException {
        MultipartFile file = note.file();
        return Data.of("model", note.token(), "context", pp.get(TOKEN), "id", pp.requestId())
                .set("file", file == null ? null : new String(file.getBytes(), StandardCharsets.UTF_8));
    }

    record Note(
            @NotBlank String token,
            @Min(1) int count,
            @Nullable String text,
            @Nullable MultipartFile file) {}

    record Rows(List<Map<String, Object>> rows) {}

    static class Remember implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            pp.set(TOKEN, pp.header(TOKEN));
        }
    }

    static class EchoHeader implements Middleware {

        @Override
        public void handle(PlusPlus pp, Next next) throws Exception {
            pp.respHeader(TOKEN, pp.header(TOKEN, ""));
            next.proceed();
        }
    }
}
