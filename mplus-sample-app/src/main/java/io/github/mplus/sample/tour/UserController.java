package io.github.mplus.sample.tour;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.mplus.Bind;
import io.github.mplus.BindFailure;
import io.github.mplus.ModelSelector;
import io.github.mplus.PlusPlus;
import jakarta.validation.constraints.NotBlank;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;

/** A model whose type a header picks. */
@RestController
class UserController {

    @RequestMapping(
            path = "/users",
            method = {RequestMethod.GET, RequestMethod.POST})
    @Bind(selector = ByAction.class)
    void users(PlusPlus pp) {
        pp.jsonOk(pp.model());
    }

    static class ByAction implements ModelSelector {

        @Override
        public Class<?> select(PlusPlus pp) {
            return switch (pp.header("X-Do-What", "")) {
                case "update" -> Update.class;
                case "insert" -> Insert.class;
                default -> throw BindFailure.noModel("bind type not found");
            };
        }
    }

    record Update(@NotBlank String account, @NotBlank String name) {}

    record Insert(
            @NotBlank String account,
            @NotBlank String name,

            @NotBlank @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
            String password) {}
}
