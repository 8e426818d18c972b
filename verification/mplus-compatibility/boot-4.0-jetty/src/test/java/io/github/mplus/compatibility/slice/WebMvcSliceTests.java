package io.github.mplus.compatibility.slice;

import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;

@WebMvcTest
class WebMvcSliceTests extends SliceRules {}
