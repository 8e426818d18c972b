package io.github.mplus.fuzz;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.web.multipart.MultipartFile;

/** A model with a field for each rule. */
record Model(
        String text,
        @Max(1000) int count,
        double real,
        BigDecimal amount,
        BigInteger huge,
        boolean flag,
        Character letter,
        UUID id,
        LocalDate day,
        ZonedDateTime at,
        Date old,
        @JsonFormat(pattern = "yyyy-MM") Date month,
        Duration pause,
        Fit size,
        List<Long> ids,
        List<int[]> grid,
        List<@Valid Model> children,
        Map<Fit, @Min(0) Integer> stock,
        Object any,
        @Valid Model next,
        @Valid Pet pet,
        @Valid Code code,
        MultipartFile file,
        @JsonUnwrapped(prefix = "x_") Flat flat) {

    enum Fit {
        S,
        L
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Cat.class, name = "cat"),
        @JsonSubTypes.Type(value = Dog.class, name = "dog")
    })
    interface Pet {}

    record Cat(@Max(9) int lives) implements Pet {}

    record Dog(@NotBlank String name) implements Pet {}

    record Code(@JsonValue @Size(min = 2) String text) {}

    record Flat(@JsonFormat(pattern = "dd.MM.yyyy") LocalDate day) {}
}
