package io.github.mplus.contract.bind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonView;
import io.github.mplus.Bind;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.ReplyHandlers;
import io.github.mplus.contract.Multipart;
import io.github.mplus.contract.StartupWarnings;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.validation.Validator;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** What an application has set up to refuse, clean or hide data holds on a route that uses mplus. */
class ProtectionTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(
            Viewed.class, Signed.class, Signature.class, Filtered.class, Bound.class, StartupWarnings.class);

    @Test
    void aViewOnTheParameterHoldsForEverySource() {
        String guest = "{'name':'mei','admin':null,'password':null}";
        server.json("/view/in", "{\"name\":\"mei\",\"admin\":true}").is(200, guest);
        server.form("/view/in", "name=mei&admin=true").is(200, guest);
        server.get("/view/in?name=mei&ADMIN=on").is(200, guest);
        server.multipart("/view/in", Multipart.of("name", "mei", "admin", "true"))
                .is(200, guest);
    }

    @Test
    void aViewOnTheMethodHoldsForItsReplyButNotForAReplyHandlers() {
        server.get("/view/out").is(200, "{'name':'mei'}");
        server.get("/view/refused").is(403, "{'text':'no'}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/signed/alone", "/signed/drop-in"})
    void adviceRunsAroundAJsonBody(String path) {
        server.json(path, "{\"text\":\"a\"}", "X-Signature", "good").is(200, "{'text':'a!'}");
        server.json(path, "{\"text\":\"a\"}").is(401);
    }

    @Test
    void adviceSeesEveryModelAndStartUpNamesTheRoutesWithOtherSources() {
        server.form("/signed/alone", "text=a").is(200, "{'text':'a!'}");
        assertThat(server.bean(StartupWarnings.class).messages())
                .filteredOn(it -> it.contains("RequestBodyAdvice"))
                .singleElement()
                .asString()
                .contains("alone")
                .doesNotContain("dropIn");
    }

    @Test
    void aFilterThatRewritesOrDropsParametersIsObeyed() {
        server.get("/filtered?text=%3Cb%3E").is(200, "[{'text':'&lt;b>'},'&lt;b>',{}]");
        server.form("/filtered", "text=%3Cb%3E&secret=1").is(200, "[{'text':'&lt;b>'},null,{'text':'&lt;b>'}]");
        server.multipart("/filtered", Multipart.of("text", "plain"))
                .is(200, "[{'text':'plain'},null,{'text':'plain'}]");
    }

    @Test
    void aBindersFieldsHoldForBodyAndQueryButNotThePath() {
        String expected = "{'id':7,'name':'mei','admin':null}";
        server.json("/bound/7", "{\"name\":\"mei\",\"admin\":true}").is(200, expected);
        server.form("/bound/7?admin=true", "name=+mei+&id=8").is(200, expected);
        server.json("/bound/7", "{}").rejects("name");
    }

    @Test
    void aBindersValidatorRuns() {
        server.json("/bound/7", "{\"name\":\"root\"}").rejects("name").says(400, "is taken");
    }

    interface Open {}

    interface Staff {}

    static class User {
        @JsonView(Open.class)
        public String name;

        @JsonView(Staff.class)
        public Boolean admin;

        @JsonView(Staff.class)
        public String password;
    }

    record Note(String text) {}

    record Account(Long id, String name, Boolean admin) {}

    @RestController
    static class Viewed implements MplusConfigurer {

        @Override
        public void addReplyHandlers(ReplyHandlers replies) {
            replies.onStatus(403, (pp, status) -> pp.json(new Note("no"), status));
        }

        @RequestMapping("/view/in")
        User in(@Bind @JsonView(Open.class) User user) {
            return user;
        }

        @JsonView(Open.class)
        @GetMapping("/view/out")
        void out(PlusPlus pp) {
            User user = new User();
            user.name = "mei";
            user.password = "secret";
            pp.jsonOk(user);
        }

        @JsonView(Open.class)
        @GetMapping("/view/refused")
        void refused(PlusPlus pp) {
            pp.forbidden();
        }
    }

    @RestController
    static class Signed {
        @PostMapping("/signed/alone")
        Note alone(@Bind Note note) {
            return note;
        }

        @PostMapping("/signed/drop-in")
        Note dropIn(@Bind @RequestBody Note note) {
            return note;
        }
    }

    @ControllerAdvice(assignableTypes = Signed.class)
    static class Signature extends RequestBodyAdviceAdapter {
        @Override
        public boolean supports(
                MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
            return parameter.hasParameterAnnotation(RequestBody.class);
        }

        @Override
        public HttpInputMessage beforeBodyRead(
                HttpInputMessage message,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter) {
            if (!"good".equals(message.getHeaders().getFirst("X-Signature"))) {
                throw new ResponseStatusException(HttpStatus.UNAUTHORIZED);
            }
            return message;
        }

        @Override
        public Object afterBodyRead(
                Object body,
                HttpInputMessage message,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter) {
            return new Note(((Note) body).text() + "!");
        }
    }

    @RestController
    static class Filtered implements Filter {

        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            chain.doFilter(
                    new HttpServletRequestWrapper((HttpServletRequest) request) {
                        @Override
                        public String[] getParameterValues(String name) {
                            String[] values = name.equals("secret") ? null : super.getParameterValues(name);
                            return values == null
                                    ? null
                                    : Stream.of(values)
                                            .map(it -> it.replace("<", "&lt;"))
                                            .toArray(String[]::new);
                        }
                    },
                    response);
        }

        @RequestMapping("/filtered")
        List<Object> filtered(@Bind Note note, PlusPlus pp) {
            return Arrays.asList(note, pp.query("text"), pp.bodyMap());
        }
    }

    @RestController
    static class Bound {

        @InitBinder
        void rules(WebDataBinder binder) {
            binder.setAllowedFields("name");
            binder.setRequiredFields("name");
            binder.registerCustomEditor(String.class, new StringTrimmerEditor(false));
            binder.addValidators(Validator.forType(Account.class, (account, errors) -> {
                if ("root".equals(account.name())) {
                    errors.rejectValue("name", "taken", "is taken");
                }
            }));
        }

        @PostMapping("/bound/{id}")
        Account bound(@Bind Account account) {
            return account;
        }
    }
}
