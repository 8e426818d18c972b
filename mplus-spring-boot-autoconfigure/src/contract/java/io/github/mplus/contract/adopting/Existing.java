package io.github.mplus.contract.adopting;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The application of the guide for existing applications, as it is before it has mplus. */
final class Existing {

    private Existing() {}

    record Pet(Long id, @JsonProperty("pet_name") @NotBlank String petName) {}

    record Result<T>(int code, String msg, T data) {

        static <T> Result<T> ok(T data) {
            return new Result<>(0, "ok", data);
        }
    }

    record ApiError(int code, String msg, List<FieldError> fieldErrors) {}

    record FieldError(String field, String message) {}

    @RestController
    static class Pets {

        @PostMapping("/owners/{id}/pets")
        Result<Pet> add(@PathVariable long id, @Valid @RequestBody Pet pet) {
            return Result.ok(pet);
        }

        @PatchMapping("/pets/{id}")
        Result<Pet> change(@PathVariable long id, @RequestBody Pet changes) {
            return Result.ok(changes);
        }
    }

    @RestController
    static class Admin {

        @GetMapping("/admin/me")
        Result<String> me(@RequestAttribute String user) {
            return Result.ok(user);
        }

        @PostMapping("/admin/pets")
        Result<Pet> add(@RequestBody Pet pet) {
            return Result.ok(pet);
        }
    }

    @RestControllerAdvice
    static class Errors {

        @ExceptionHandler
        ResponseEntity<ApiError> invalid(MethodArgumentNotValidException ex) {
            List<FieldError> fields = ex.getFieldErrors().stream()
                    .map(error -> new FieldError(error.getField(), error.getDefaultMessage()))
                    .toList();
            return ResponseEntity.badRequest().body(new ApiError(400, "invalid request", fields));
        }

        @ExceptionHandler
        ResponseEntity<ApiError> unexpected(Exception ex) {
            return ResponseEntity.internalServerError().body(new ApiError(500, "system error", List.of()));
        }
    }

    static class TokenInterceptor implements HandlerInterceptor {

        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            if (!"demo".equals(request.getHeader("X-Token"))) {
                response.setStatus(401);
                return false;
            }
            request.setAttribute("user", "ann");
            return true;
        }
    }

    static class Interceptors implements WebMvcConfigurer {

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new TokenInterceptor()).addPathPatterns("/admin/**");
        }
    }
}
