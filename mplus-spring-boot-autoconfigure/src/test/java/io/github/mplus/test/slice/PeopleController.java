package io.github.mplus.test.slice;

import io.github.mplus.Bind;
import io.github.mplus.Data;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Provided;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.ValueHook;
import jakarta.validation.constraints.NotBlank;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
class PeopleController {

    @RequestMapping("/people/{id}")
    void person(@Bind Person person, PlusPlus pp) {
        String photo = person.photo() != null ? person.photo().getOriginalFilename() : null;
        pp.jsonOk(Data.of("id", person.id(), "name", person.name(), "photo", photo));
    }

    @GetMapping("/tenant")
    Scope scope(@Bind Scope scope) {
        return scope;
    }

    @GetMapping("/admin/stats")
    String stats() {
        return "secret";
    }

    @GetMapping("/me")
    String me(@Provided(Caller.class) String name) {
        return name;
    }

    static class Caller implements ValueHook<String> {

        @Override
        public String value(PlusPlus pp) {
            return pp.header("X-Token");
        }
    }

    record Scope(
            @RequestHeader("X-Tenant") String tenant,
            @CookieValue String sid) {}

    record Person(long id, @NotBlank String name, MultipartFile photo) {}

    @Component
    static class Guard implements MplusConfigurer {
        @Override
        public void addRoutes(Routes routes) {
            routes.add("/admin/**", Route.create().before(pp -> pp.callbackByCode(401001)));
        }
    }
}
