package io.github.mplus.contract.openapi;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.CodeException;
import io.github.mplus.Codes;
import io.github.mplus.Hook;
import io.github.mplus.Message;
import io.github.mplus.Messages;
import io.github.mplus.ModelSelector;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.ReplyOperations;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.SelfValidating;
import io.github.mplus.Violations;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springdoc.core.fn.builders.operation.Builder;
import org.springdoc.core.utils.Constants;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpMethod;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The routes that the documents of these tests describe. */
@RestController
class Catalog implements MplusConfigurer {

    @Override
    public void addMessages(Messages messages) {
        messages.add(Message.of(0, 200, "ok"));
        messages.add(Message.of(401001, "token required"));
        messages.add(Message.of(404001, "no such order").withTranslation(Locale.CHINESE, "找不到订单"));
        messages.add(Message.of(404002, "no such shop"));
        messages.add(Message.of(429001, "slow down"));
    }

    @Override
    public void addRoutes(Routes routes) {
        routes.add("/admin/**", Route.create().before(new RequireToken())).methods(HttpMethod.POST);
    }

    @RequestMapping("/orders")
    String any(@Bind Order order, PlusPlus pp) {
        return order.customerName();
    }

    @PutMapping("/orders/{id:\\d{1,9}}")
    void replace(@Bind Order order) {}

    @GetMapping("/orders/{id}")
    @Codes({404001, 404002})
    @Before(Throttle.class)
    @ApiResponse(responseCode = "404", description = "Gone for good")
    @ApiResponse(responseCode = "418", description = "A teapot")
    void find(ReplyOperations reply) {}

    @PostMapping("/from-query")
    void fromQuery(@Bind(from = Bind.Source.QUERY) ShipTo shipTo) {}

    @PostMapping("/from-body/{city}")
    void fromBody(@Bind(from = Bind.Source.BODY) ShipTo shipTo) {}

    @PostMapping("/from-path/{city}")
    void fromPath(@Bind(from = Bind.Source.PATH) ShipTo shipTo) {}

    @PostMapping(path = "/consumes", consumes = "application/vnd.shop+json")
    void vendorJson(@Bind ShipTo shipTo) {}

    @PostMapping(path = "/consumes", consumes = "multipart/form-data")
    void multipart(@Bind Line line) {}

    @PostMapping(path = "/not-form", consumes = "!application/x-www-form-urlencoded")
    void notForm(@Bind ShipTo shipTo) {}

    @PostMapping(path = "/parts", consumes = "multipart/form-data")
    void parts(PlusPlus pp, @Bind ShipTo shipTo, @RequestPart MultipartFile photo) {}

    @PostMapping(path = "/raw-parts", consumes = "multipart/form-data")
    void rawParts(PlusPlus pp) {}

    @PostMapping(path = "/file", consumes = "multipart/form-data")
    void file(PlusPlus pp, @RequestParam MultipartFile photo) {}

    @PostMapping("/spring-body")
    @Operation(requestBody = @io.swagger.v3.oas.annotations.parameters.RequestBody(description = "Where to"))
    void springBody(@RequestBody ShipTo shipTo, PlusPlus pp) {}

    @PostMapping("/described")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(description = "Where to")
    void described(@Bind ShipTo shipTo, PlusPlus pp) {}

    @PostMapping("/own-schema")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = Line.class)))
    void ownSchema(@Bind ShipTo shipTo, PlusPlus pp) {}

    @GetMapping("/own-annotation")
    void ownAnnotation(@FromQuery ShipTo shipTo) {}

    @GetMapping("/search")
    void search(@Bind Search search) {}

    @PostMapping("/drop-in/{city}")
    void dropIn(@Bind @RequestBody ShipTo shipTo, @PathVariable String city) {}

    @PostMapping("/upload")
    void upload(@Bind Upload upload) {}

    @PostMapping("/groups")
    void groups(@Bind(groups = Strict.class) ShipTo shipTo) {}

    @PostMapping("/list")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(description = "All lines")
    void list(@Bind List<Line> lines) {}

    @RequestMapping("/map")
    void map(@Bind Map<String, Integer> counts) {}

    @RequestMapping("/tree")
    void tree(@Bind Tree tree) {}

    @PostMapping("/pages")
    void pages(@Bind Pages pages) {}

    @RequestMapping("/pay")
    void pay(@Bind Payment payment) {}

    @RequestMapping("/selected")
    @Bind(selector = Select.class)
    void selected() {}

    @PostMapping("/selected-sealed")
    void selectedSealed(@Bind(selector = Select.class) Command command) {}

    @GetMapping("/success")
    @Codes(0)
    ShipTo success() {
        throw new CodeException(0);
    }

    @RequestMapping("/admin/plain")
    void guarded() {}

    @GetMapping("/plain")
    ShipTo plain(@RequestParam String city) {
        return new ShipTo(city, null);
    }

    @Bean
    static RouterFunction<ServerResponse> functions() {
        return RouterFunctions.route()
                .GET("/function/{zipCode}", Route.create().bind(ShipTo.class).handler(PlusPlus::ok))
                .withAttribute(
                        Constants.OPERATION_ATTRIBUTE,
                        Builder.operationBuilder().operationId("function"))
                .build();
    }

    record Order(
            @Min(1) Long id,

            @NotBlank @Size(max = 20) @Schema(description = "Who pays", example = "Ann")
            String customerName,

            @Positive BigDecimal price,
            LocalDate due,
            LocalDateTime pickupAt,
            @JsonFormat(pattern = "dd.MM.yyyy") LocalDate born,
            Priority priority,
            @Size(max = 3) List<@Size(min = 2) String> tags,
            Map<String, String> labels,
            Optional<Integer> floor,
            @Valid ShipTo shipTo,
            ShipTo billTo,
            List<@Valid Line> lines,

            @JsonProperty(access = JsonProperty.Access.READ_ONLY)
            boolean approved,

            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
            String password,

            @JsonIgnore String internal,
            @Schema(hidden = true) String legacy,
            MultipartFile attachment) {}

    enum Priority {
        LOW,
        @JsonProperty("urgent")
        HIGH
    }

    record ShipTo(
            @NotBlank String city,

            @NotNull(groups = Strict.class) @Pattern(regexp = "\\d{6}")
            String zipCode) {}

    record Search(
            @Parameter(description = "Words to find", required = true)
            String words,

            @Parameter(hidden = true) String tenant) {}

    record Line(@NotBlank String sku) {}

    record Upload(@NotNull List<MultipartFile> files) {}

    record Tree(String name, List<Tree> children) implements SelfValidating {
        @Override
        public void validate(PlusPlus pp, Violations violations) {}
    }

    record Page<T>(List<T> items) {}

    record Pages(Page<Integer> numbers, Page<String> words) {}

    interface Strict {}

    @Retention(RetentionPolicy.RUNTIME)
    @Bind(from = Bind.Source.QUERY)
    @interface FromQuery {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Card.class, name = "card"),
        @JsonSubTypes.Type(value = Cash.class, name = "cash")
    })
    interface Payment {}

    record Card(@NotBlank String number) implements Payment {}

    record Cash(int change) implements Payment {}

    sealed interface Command {}

    record Rename(@NotBlank String name) implements Command {}

    record Move(@NotBlank String target) implements Command {}

    static class Select implements ModelSelector {
        @Override
        public Class<?> select(PlusPlus pp) {
            return pp.header("X-Move") != null ? Move.class : Rename.class;
        }
    }

    @Codes(401001)
    static class RequireToken implements Hook {
        @Override
        public void handle(PlusPlus pp) {
            pp.callbackByCode(401001);
        }
    }

    @Codes(429001)
    static class Throttle implements Hook {
        @Override
        public void handle(PlusPlus pp) {
            pp.callbackByCode(429001);
        }
    }
}
