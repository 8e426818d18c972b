package io.github.mplus.sample;

import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "spring.config.location=classpath:/released/1.0.0/application.yml")
class Release100Tests extends ReleasedConfigurationTests {

    @Override
    String stockTextInChinese() {
        return "Only 2 left";
    }
}
