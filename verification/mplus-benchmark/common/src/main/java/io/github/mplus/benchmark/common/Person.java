package io.github.mplus.benchmark.common;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

/** The small JSON model. */
public record Person(
        @NotBlank @Size(max = 40) String name,
        @Min(0) @Max(150) int age,
        @NotNull @Size(min = 10) String address) {}
