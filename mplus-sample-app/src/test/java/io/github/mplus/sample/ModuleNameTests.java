package io.github.mplus.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.Collections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModuleNameTests {

    @ParameterizedTest
    @CsvSource({
        "mplus-spring-boot-autoconfigure, mplus.spring.boot.autoconfigure",
        "mplus-spring-boot-starter, mplus.spring.boot.starter"
    })
    void aJarNamesItsModule(String artifact, String module) throws IOException {
        URL manifest = Collections.list(getClass().getClassLoader().getResources("META-INF/MANIFEST.MF")).stream()
                .filter(url -> url.getProtocol().equals("jar") && url.getPath().contains("/" + artifact + "-"))
                .findFirst()
                .orElse(null);
        assumeThat(manifest).as("a jar, which 'mvn test' does not make").isNotNull();
        assertThat(((JarURLConnection) manifest.openConnection())
                        .getMainAttributes()
                        .getValue("Automatic-Module-Name"))
                .isEqualTo(module);
    }
}
