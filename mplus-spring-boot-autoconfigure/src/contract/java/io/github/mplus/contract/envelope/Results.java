package io.github.mplus.contract.envelope;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonView;
import io.github.mplus.Envelope;
import io.github.mplus.Message;
import io.github.mplus.PlusPlus;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Every kind of result, under one envelope. */
@RestController
@Envelope
class Results {

    static final Item ITEM = new Item("A1", "secret");

    @GetMapping("/object")
    Item object() {
        return ITEM;
    }

    @GetMapping("/list")
    List<Integer> list() {
        return List.of(1, 2);
    }

    @GetMapping("/text")
    String text() {
        return "你好 \"x\"";
    }

    @GetMapping(path = "/text/json", produces = "application/json")
    String textAsJson() {
        return "{}";
    }

    @GetMapping("/null")
    Item nothing() {
        return null;
    }

    @GetMapping("/null/text")
    String noText() {
        return null;
    }

    @GetMapping("/void")
    void none() {}

    @GetMapping("/void/created")
    @ResponseStatus(HttpStatus.CREATED)
    void created(PlusPlus pp) {
        pp.respHeader("X-Id", "7");
    }

    @GetMapping("/entity")
    ResponseEntity<Item> entity() {
        return ResponseEntity.created(URI.create("/items/1")).body(ITEM);
    }

    @GetMapping("/entity/text")
    ResponseEntity<String> textEntity() {
        return ResponseEntity.accepted().header("X-Id", "7").body("a");
    }

    @GetMapping("/entity/{status}")
    ResponseEntity<?> status(@PathVariable int status, @RequestParam(required = false) String body) {
        return ResponseEntity.status(status).header("X-Id", "7").body(body);
    }

    @GetMapping("/entity/csv")
    ResponseEntity<String> csv() {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType("text/csv"))
                .body("a,b");
    }

    @GetMapping("/callable")
    Callable<String> callable() {
        return () -> "a";
    }

    @GetMapping("/future")
    CompletableFuture<ResponseEntity<Item>> future() {
        return CompletableFuture.supplyAsync(this::entity);
    }

    @GetMapping("/future/void")
    CompletableFuture<Void> voidFuture() {
        return CompletableFuture.runAsync(() -> {});
    }

    @GetMapping("/deferred")
    DeferredResult<List<Integer>> deferred() {
        DeferredResult<List<Integer>> result = new DeferredResult<>();
        CompletableFuture.runAsync(() -> result.setResult(list()));
        return result;
    }

    @GetMapping("/pp/{status}")
    void json(PlusPlus pp, @PathVariable int status) {
        pp.json(ITEM, status);
    }

    @GetMapping("/pp/result")
    void ownResult(PlusPlus pp) {
        pp.jsonOk(new Result(7, "own"));
    }

    @GetMapping("/pp/plain")
    void plain(PlusPlus pp) {
        pp.plain("a", 200);
    }

    @GetMapping("/pp/shortcut")
    void shortcut(PlusPlus pp) {
        pp.status(200);
    }

    @GetMapping("/pp/code")
    void code(PlusPlus pp) {
        pp.callbackByCode(Message.of(20001, "queued"), ITEM.sku());
    }

    @GetMapping("/view")
    @JsonView(Shown.class)
    Item view() {
        return ITEM;
    }

    @GetMapping("/view/pp")
    @JsonView(Shown.class)
    void viewOfReply(PlusPlus pp) {
        pp.jsonOk(ITEM);
    }

    @GetMapping("/shapes")
    List<Shape> shapes() {
        return List.of(new Circle(1));
    }

    @GetMapping("/result")
    Object result() {
        return new Result(7, "own");
    }

    @GetMapping("/bytes")
    Object bytes() {
        return new byte[] {'a'};
    }

    @GetMapping("/resource")
    Resource resource() {
        return new ByteArrayResource(new byte[] {'a'});
    }

    @GetMapping("/stream")
    StreamingResponseBody stream() {
        return out -> out.write('a');
    }

    @GetMapping("/events")
    SseEmitter events() throws IOException {
        SseEmitter events = new SseEmitter();
        events.send(List.of(1), MediaType.APPLICATION_JSON);
        events.complete();
        return events;
    }

    @GetMapping("/written")
    void written(HttpServletResponse response) throws IOException {
        response.getWriter().write("a");
    }

    @GetMapping("/redirect")
    void redirect(HttpServletResponse response) throws IOException {
        response.sendRedirect("/object");
    }

    @GetMapping("/forward")
    ModelAndView forward() {
        return new ModelAndView("forward:/list");
    }

    @GetMapping(path = "/produces", produces = "text/plain")
    String produces(@RequestParam(required = false) String body) {
        return body;
    }

    @GetMapping("/off")
    @Envelope(false)
    List<Integer> off() {
        return list();
    }

    @GetMapping("/handled")
    Item handled(@RequestParam boolean reply) {
        throw reply ? new ArithmeticException() : new NoSuchElementException();
    }

    @GetMapping("/broken")
    Broken broken() {
        return new Broken();
    }

    @ExceptionHandler
    List<String> handle(NoSuchElementException ex) {
        return List.of("handled");
    }

    @ExceptionHandler
    void handle(ArithmeticException ex, PlusPlus pp) {
        pp.jsonOk(List.of("handled"));
    }

    interface Shown {}

    interface Hidden {}

    record Item(
            @JsonView(Shown.class) String sku,
            @JsonView(Hidden.class) String cost) {}

    record Result(int errno, String text) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
    interface Shape {}

    record Circle(int radius) implements Shape {}

    static class Broken {
        public String getValue() {
            throw new IllegalStateException("broken");
        }
    }
}
