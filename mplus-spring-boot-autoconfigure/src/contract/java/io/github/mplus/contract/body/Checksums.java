package io.github.mplus.contract.body;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import jakarta.servlet.AsyncContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.CRC32;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** Answers with checksums of the body, on routes that end in each way that a request can. */
@RestController
class Checksums {

    final Queue<Runnable> pending = new ConcurrentLinkedQueue<>();

    final List<String> completions = new CopyOnWriteArrayList<>();

    private volatile SseEmitter events;

    void finishAll() {
        while (!this.pending.isEmpty()) {
            this.pending.remove().run();
        }
    }

    boolean findsTheClientGone() {
        try {
            this.events.send("tick");
            return false;
        } catch (IOException | IllegalStateException ex) {
            endEvents(ex);
            return true;
        }
    }

    /** Jetty does not end the request by itself. */
    private void endEvents(Exception cause) {
        try {
            this.events.completeWithError(cause);
        } catch (IllegalStateException ignored) {
            // Tomcat does, and refuses this thread if it was quicker.
        }
    }

    @PostMapping("/note")
    String note(@Bind Note note) {
        return checksum(note.text());
    }

    @PostMapping("/drop-in")
    String dropIn(@Bind @RequestBody Note note) {
        return checksum(note.text());
    }

    @PostMapping("/views")
    String views(@RequestBody String annotated, PlusPlus pp) throws IOException {
        ByteArrayOutputStream singly = new ByteArrayOutputStream();
        InputStream in = pp.request().getInputStream();
        for (int next = in.read(); next >= 0; next = in.read()) {
            singly.write(next);
        }
        return checksum(annotated)
                + checksum(singly.toByteArray())
                + checksum(pp.request().getInputStream().readAllBytes())
                + checksum(pp.request().getReader().readLine())
                + checksum(pp.bodyBytes())
                + checksum(pp.body())
                + checksum(pp.model(Note.class).text());
    }

    @PostMapping("/stream")
    String stream(PlusPlus pp) throws IOException {
        String once = checksum(pp.request().getInputStream().readAllBytes());
        return pp.request().getQueryString() != null ? checksum(pp.bodyBytes()) : once;
    }

    @PostMapping("/later")
    DeferredResult<String> later(@Bind Note note, PlusPlus pp) {
        DeferredResult<String> result = new DeferredResult<>(60_000L);
        this.pending.add(() -> result.setResult(checksum(pp.bodyBytes())));
        return result;
    }

    @PostMapping("/events")
    SseEmitter events(@Bind Note note) throws IOException {
        this.events = new SseEmitter(60_000L);
        this.events.send("started");
        return this.events;
    }

    @PostMapping("/broken")
    void broken(@Bind Note note, PlusPlus pp) {
        readAtTheEnd(pp);
        throw new IllegalStateException("broken");
    }

    @PostMapping("/time-out")
    DeferredResult<String> timeOut(@Bind Note note, PlusPlus pp) {
        readAtTheEnd(pp);
        return new DeferredResult<>(1L);
    }

    @PostMapping("/forward")
    ModelAndView forward(@Bind Note note, PlusPlus pp) {
        readAtTheEnd(pp);
        return new ModelAndView("forward:/note");
    }

    @PostMapping("/callable")
    Callable<String> callable(PlusPlus pp) {
        readAtTheEnd(pp);
        return () -> checksum(pp.body());
    }

    @PostMapping("/completed")
    void completed(@Bind Note note, PlusPlus pp) {
        readAtTheEnd(pp);
        AsyncContext async = pp.request().startAsync();
        async.start(async::complete);
    }

    @PostMapping("/interrupted")
    String interrupted(@Bind Note note, PlusPlus pp) {
        readAtTheEnd(pp);
        Thread.currentThread().interrupt();
        return checksum(pp.body()) + Thread.interrupted();
    }

    private void readAtTheEnd(PlusPlus pp) {
        pp.onComplete(last -> this.completions.add(checksum(last.bodyBytes())));
    }

    static String checksum(String text) {
        return checksum(text.getBytes(UTF_8));
    }

    static String checksum(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        return sum.getValue() + ";";
    }

    record Note(String text) {}
}
