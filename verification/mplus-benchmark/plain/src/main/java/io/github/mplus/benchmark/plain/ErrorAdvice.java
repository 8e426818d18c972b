package io.github.mplus.benchmark.plain;

import io.github.mplus.benchmark.common.ErrorBody;
import io.github.mplus.benchmark.common.Refusal;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

@RestControllerAdvice
class ErrorAdvice {

    @ExceptionHandler
    ResponseEntity<ErrorBody> refused(Refusal refusal) {
        return ResponseEntity.status(refusal.status()).body(refusal.body());
    }

    @ExceptionHandler
    ResponseEntity<ErrorBody> invalid(MethodArgumentNotValidException exception) {
        List<ErrorBody.Field> errors = exception.getFieldErrors().stream()
                .map(error -> new ErrorBody.Field(error.getField(), error.getCode(), error.getDefaultMessage()))
                .toList();
        return ResponseEntity.badRequest().body(new ErrorBody.Invalid(errors));
    }
}
