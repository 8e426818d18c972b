package io.github.mplus.contract.readme;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** The README's controller without mplus. */
@RestController
class PlainOrderController {

    @PostMapping("/orders")
    ResponseEntity<Result> place(@Valid @RequestBody Order order, BindingResult errors, HttpServletRequest request) {
        if (!"demo".equals(request.getHeader("X-Token"))) {
            return ResponseEntity.status(401).body(Result.error(401001, "token required"));
        }
        if (errors.hasErrors()) {
            return ResponseEntity.status(400).body(Result.error(400, "Some values are not valid"));
        }
        if (order.count() > 2) {
            return ResponseEntity.status(409).body(Result.error(409001, "Only 2 left"));
        }
        return ResponseEntity.ok(Result.ok(order));
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Result(int code, String message, Object data) {

        static Result ok(Object data) {
            return new Result(0, "ok", data);
        }

        static Result error(int code, String message) {
            return new Result(code, message, null);
        }
    }
}
