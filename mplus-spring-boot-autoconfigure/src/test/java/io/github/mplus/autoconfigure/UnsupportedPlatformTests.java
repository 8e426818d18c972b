package io.github.mplus.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class UnsupportedPlatformTests {

    @Test
    void webFluxGetsAWarning(CapturedOutput log) {
        MplusPlatformAutoConfiguration.mplusWebFluxCheck().postProcessBeanFactory(new DefaultListableBeanFactory());
        assertThat(log).contains("WARN", "mplus does nothing in a WebFlux application");
    }

    @Test
    void anOlderSpringBootIsToldWhichOneMplusNeeds() {
        for (String version : List.of("2.7.18", "3.0.0", "3.4.13")) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> MplusPlatformAutoConfiguration.checkVersion(version))
                    .withMessageContainingAll("Spring Boot 3.5", version, "mplus.enabled=false");
        }
        List.of("3.5.0", "3.10.1", "4.0.0-M1", "10.0.0").forEach(MplusPlatformAutoConfiguration::checkVersion);
    }
}
