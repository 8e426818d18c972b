package io.github.mplus.benchmark.servlet;

import io.github.mplus.benchmark.common.ErrorBody;
import io.github.mplus.benchmark.common.Greeting;
import io.github.mplus.benchmark.common.Import;
import io.github.mplus.benchmark.common.Order;
import io.github.mplus.benchmark.common.Person;
import io.github.mplus.benchmark.common.Profile;
import io.github.mplus.benchmark.common.Search;
import io.github.mplus.benchmark.common.Validating;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Function;
import tools.jackson.databind.json.JsonMapper;

final class WorksServlet extends HttpServlet {

    private final JsonMapper mapper = JsonMapper.shared();

    private final Validating validating = new Validating();

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String[] path = request.getRequestURI().split("/", -1);
        long id = path.length > 2 ? Long.parseLong(path[2]) : 0;
        switch ("/" + path[1] + (path.length > 2 ? "/{id}" : "")) {
            case "/greetings/{id}" -> write(response, 200, Greeting.hello(id));
            case "/people" -> reply(response, read(request, Person.class), Function.identity());
            case "/search" -> reply(response, Search.from(request::getParameter), Function.identity());
            case "/addresses/{id}" -> write(response, 400, new ErrorBody.Code(400001, "addr not exists"));
            case "/orders/{id}" -> write(response, 404, new ErrorBody.Code(404001, "order not found"));
            case "/orders" -> reply(response, read(request, Order.class), Order::summary);
            case "/imports" -> reply(response, read(request, Import.class), Import::summary);
            case "/profiles" -> reply(response, Profile.from(request::getParameter), Profile::summary);
            default -> response.sendError(404);
        }
    }

    private <T> T read(HttpServletRequest request, Class<T> type) throws IOException {
        return this.mapper.readValue(request.getInputStream(), type);
    }

    private <T> void reply(HttpServletResponse response, T model, Function<T, ?> handler) throws IOException {
        ErrorBody errors = this.validating.errors(model);
        if (errors != null) {
            write(response, 400, errors);
        } else {
            write(response, 200, handler.apply(model));
        }
    }

    private void write(HttpServletResponse response, int status, Object body) throws IOException {
        byte[] json = this.mapper.writeValueAsBytes(body);
        response.setStatus(status);
        response.setContentType("application/json");
        response.setContentLength(json.length);
        response.getOutputStream().write(json);
    }
}
