package io.github.mplus.contract.route;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonView;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** A returned value is negotiated and written as in plain Spring, whatever the requests before it have asked for. */
class NegotiationTests {

    private static final List<String> PATHS =
            List.of("/pet/a", "/pet/a.bat", "/pet/a%2Ebat", "/pet/a;v=x.bat", "/view", "/produces", "/problem");

    private static final List<String> QUERIES = List.of(
            "", "", "", "?type=application/problem%2Bjson", "?kind=none", "?kind=dog", "?format=json", "?format=xml");

    private static final List<String> ACCEPTS = List.of(
            "*/*",
            "application/json",
            "application/json, text/plain, */*",
            "application/json;charset=UTF-16",
            "application/json;q=0.5, application/vnd.pet+json",
            "application/vnd.pet+json, application/json",
            "application/json, application/vnd.pet+json",
            "image/png",
            "nonsense");

    @Test
    void anySequenceOfRequestsIsAnsweredAsWithoutMplus() {
        Random random = new Random(5);
        try (TestServer server = TestServer.of(Moved.class, Plain.class)
                .properties("spring.mvc.contentnegotiation.favor-parameter=true")) {
            for (int i = 0; i < 400; i++) {
                String target = pick(PATHS, random) + pick(QUERIES, random);
                String accept = pick(ACCEPTS, random);
                assertThat(summary(server.get("/moved" + target, "Accept", accept)))
                        .as("%s for %s", target, accept)
                        .isEqualTo(summary(server.get("/plain" + target, "Accept", accept)));
            }
        }
    }

    @Test
    void anAdviceSeesEveryResult() {
        try (TestServer server = TestServer.of(Moved.class, Masking.class)) {
            for (int i = 0; i < 3; i++) {
                server.get("/moved/pet/a").is(200, "{\"name\":\"masked\"}");
            }
        }
    }

    private static List<Object> summary(Answer answer) {
        return answer.status() != 200
                ? List.of(answer.status())
                : List.of(
                        answer.headers().allValues("Content-Type"),
                        answer.headers().allValues("Content-Disposition"),
                        answer.text());
    }

    private static String pick(List<String> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }

    private static Pet pet(HttpServletRequest request, HttpServletResponse response) {
        if (request.getParameter("type") != null) {
            response.setContentType(request.getParameter("type"));
        }
        String kind = request.getParameter("kind");
        return kind == null ? new Pet() : kind.equals("dog") ? new Dog() : null;
    }

    interface Public {}

    interface Internal {}

    static class Pet {

        @JsonView(Public.class)
        public String name = "小白";

        @JsonView(Internal.class)
        public String chip = "secret";
    }

    static class Dog extends Pet {

        public int tricks = 3;
    }

    record Masked(String name) {}

    @RestController
    @RequestMapping("/moved")
    static class Moved {

        @GetMapping("/pet/*")
        Pet any(PlusPlus pp) {
            return pet(pp.request(), pp.response());
        }

        @GetMapping("/view")
        @JsonView(Public.class)
        Pet view(PlusPlus pp) {
            return any(pp);
        }

        @GetMapping(
                path = "/produces",
                produces = {"application/vnd.pet+json", "application/json"})
        Pet produces(PlusPlus pp) {
            return any(pp);
        }

        @GetMapping(path = "/problem", produces = "application/json")
        ProblemDetail problem(PlusPlus pp) {
            return ProblemDetail.forStatus(409);
        }
    }

    @RestController
    @RequestMapping("/plain")
    static class Plain {

        @GetMapping("/pet/*")
        Pet any(HttpServletRequest request, HttpServletResponse response) {
            return pet(request, response);
        }

        @GetMapping("/view")
        @JsonView(Public.class)
        Pet view(HttpServletRequest request, HttpServletResponse response) {
            return pet(request, response);
        }

        @GetMapping(
                path = "/produces",
                produces = {"application/vnd.pet+json", "application/json"})
        Pet produces(HttpServletRequest request, HttpServletResponse response) {
            return pet(request, response);
        }

        @GetMapping(path = "/problem", produces = "application/json")
        ProblemDetail problem() {
            return ProblemDetail.forStatus(409);
        }
    }

    @ControllerAdvice
    static class Masking implements ResponseBodyAdvice<Object> {

        @Override
        public boolean supports(MethodParameter type, Class<? extends HttpMessageConverter<?>> converter) {
            return true;
        }

        @Override
        public Object beforeBodyWrite(
                Object body,
                MethodParameter type,
                MediaType contentType,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            return new Masked("masked");
        }
    }
}
