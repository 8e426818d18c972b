package io.github.mplus.compatibility.slice;

import org.springframework.boot.autoconfigure.security.servlet.SecurityAutoConfiguration;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;

@WebMvcTest(excludeAutoConfiguration = SecurityAutoConfiguration.class)
class WebMvcSliceTests extends SliceRules {}
