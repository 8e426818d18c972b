package io.github.mplus.contract.adopting;

import io.github.mplus.Bind;
import io.github.mplus.BindFailure;
import io.github.mplus.CodeException;
import io.github.mplus.Data;
import io.github.mplus.Envelope;
import io.github.mplus.Hook;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.contract.adopting.Existing.ApiError;
import io.github.mplus.contract.adopting.Existing.FieldError;
import io.github.mplus.contract.adopting.Existing.Pet;
import io.github.mplus.contract.adopting.Existing.Result;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** What each step of the guide makes of {@link Existing}. */
final class Moved {

    private Moved() {}

    @RestController
    static class DropIn {

        @PostMapping("/owners/{id}/pets")
        Result<Pet> add(@PathVariable long id, @Bind @RequestBody Pet pet) {
            return Result.ok(pet);
        }

        @PatchMapping("/pets/{id}")
        Result<Pet> change(@PathVariable long id, @Bind(validate = false) @RequestBody Pet changes) {
            return Result.ok(changes);
        }

        @PatchMapping("/validated/{id}")
        Result<Pet> validated(@PathVariable long id, @Bind @RequestBody Pet changes) {
            return Result.ok(changes);
        }
    }

    @RestControllerAdvice
    static class BridgedErrors extends Existing.Errors {

        @ExceptionHandler
        ResponseEntity<ApiError> unbound(BindFailure failure) {
            List<FieldError> fields = failure.errors().stream()
                    .map(error -> new FieldError(error.field(), error.message()))
                    .toList();
            return ResponseEntity.status(failure.status())
                    .body(new ApiError(failure.status(), "invalid request", fields));
        }
    }

    @RestController
    static class Alone {

        @PostMapping("/owners/{id}/pets")
        Result<Pet> add(@Bind Pet pet) {
            return Result.ok(pet);
        }

        @PutMapping(path = "/owners/{id}/pets", consumes = "application/json")
        Result<Pet> replace(@Bind(from = Bind.Source.BODY) Pet pet) {
            return Result.ok(pet);
        }
    }

    @RestController
    static class Coded {

        @GetMapping("/pets/{id}")
        Result<Pet> find(@PathVariable long id) {
            throw new CodeException(404001, Data.of("id", id));
        }

        @GetMapping("/broken")
        Result<Pet> broken() {
            throw new IllegalStateException();
        }
    }

    @RestController
    static class Enveloped {

        @PostMapping("/owners/{id}/pets")
        @Envelope
        Pet add(@PathVariable long id, @Bind @RequestBody Pet pet) {
            return pet;
        }

        @DeleteMapping("/pets/{id}")
        @Envelope
        void remove(@PathVariable long id) {}

        @GetMapping("/not-moved")
        Result<String> notMoved() {
            return Result.ok(null);
        }
    }

    static class CheckToken implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            if (!"demo".equals(pp.header("X-Token"))) {
                pp.unauthorized();
                return;
            }
            pp.set("user", "ann");
        }
    }

    static class Groups implements MplusConfigurer {

        @Override
        public void addRoutes(Routes routes) {
            routes.add("/admin/**", Route.create().before(new CheckToken()));
        }
    }
}
