package io.github.mplus.compatibility;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.mplus.Bind;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import lombok.Builder;
import lombok.Data;
import lombok.Singular;
import lombok.Value;
import lombok.extern.jackson.Jacksonized;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class LombokApi {

    @RequestMapping("/data")
    Mutable data(@Bind Mutable model) {
        return model;
    }

    @RequestMapping("/value")
    Immutable value(@Bind Immutable model) {
        return model;
    }

    @RequestMapping("/builder")
    Built builder(@Bind Built model) {
        return model;
    }

    @Data
    public static class Mutable {

        @NotBlank
        @JsonProperty("user_name")
        private String name;

        @Min(1)
        private int size = 20;

        private List<String> tags = List.of();
    }

    @Value
    public static class Immutable {

        @NotBlank
        String name;

        Integer size;
    }

    @Value
    @Builder
    @Jacksonized
    public static class Built {

        @NotBlank
        @JsonProperty("user_name")
        String name;

        @Min(1)
        @Builder.Default
        int size = 20;

        @Singular
        List<String> tags;
    }
}
