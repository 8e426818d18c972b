package io.github.mplus.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mplus.contract.TestServer;
import io.github.mplus.internal.plan.WiringException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class MplusFailureAnalyzerTests {

    @Test
    void theReportOfAMissingBeanStillNamesTheMethod(CapturedOutput output) {
        assertThatThrownBy(TestServer.of(WiringMistakeTests.UncreatableHook.class)::context)
                .isInstanceOf(WiringException.class);
        assertThat(output.getOut().split("APPLICATION FAILED TO START", -1)[1])
                .contains("UncreatableHook#handle", "Make it one bean");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mplus.error.scope | under mplus are: bind, body, clients, enabled, envelope, errors",
                "mplus.clients.stock.envelop | under mplus.clients.stock are: envelope, names, relay, success-code",
                "mplus.bind.max-value | under mplus.bind are: codes, max-depth",
                "mplus.messages.400001.statsu | under mplus.messages.400001 are: exceptions, log, status, text, translations"
            })
    void aMisspeltKeyIsReportedWithTheRightOnes(String key, String action) {
        MplusAutoConfigurationTests.RUNNER.withPropertyValues(key + "=1").run(context -> {
            FailureAnalysis analysis = new MplusFailureAnalyzer().analyze(context.getStartupFailure());
            assertThat(analysis.getDescription()).contains(key);
            assertThat(analysis.getAction()).contains(action);
        });
    }

    @Test
    void aMissingValidationStarterIsNamed() {
        Error missing = new NoClassDefFoundError("jakarta/validation/Validator");
        missing.initCause(new ClassNotFoundException("jakarta.validation.Validator"));
        MplusFailureAnalyzer analyzer = new MplusFailureAnalyzer();
        assertThat(analyzer.analyze(new BeanCreationException("mplusBinder", "failed", missing))
                        .getAction())
                .contains("spring-boot-starter-validation");
        assertThat(analyzer.analyze(new BeanCreationException("orders", "failed", missing)))
                .isNull();
    }

    @Test
    void otherFailuresAreLeftToSpringBoot() {
        assertThat(new MplusFailureAnalyzer().analyze(new IllegalStateException()))
                .isNull();
    }
}
