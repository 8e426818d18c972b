package io.github.mplus.test.slice;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** An application whose parts {@code @WebMvcTest} has to find by scanning. */
@SpringBootApplication
class SliceApplication {}
