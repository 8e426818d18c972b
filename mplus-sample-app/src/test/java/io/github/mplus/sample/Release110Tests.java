package io.github.mplus.sample;

import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "spring.config.location=classpath:/released/1.1.0/application.yml")
class Release110Tests extends ReleasedConfigurationTests {

    @Override
    String stockTextInChinese() {
        return "仅剩 2 件";
    }
}
