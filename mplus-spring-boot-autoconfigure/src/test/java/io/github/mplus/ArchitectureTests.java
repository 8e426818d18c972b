package io.github.mplus;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTests {

    private static final String ROOT = "io.github.mplus";

    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .importUrl(PlusPlus.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void theApiUsesOnlyTheServletApiAndSpring() {
        classes()
                .that()
                .resideInAPackage(ROOT)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(ROOT, "java..", "jakarta.servlet..", "org.springframework..", "org.jspecify..")
                .check(LIBRARY);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(LIBRARY);
    }

    @Test
    void theImplementationKnowsNothingOfItsWiring() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".internal..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ROOT + ".autoconfigure", ROOT + ".test")
                .check(LIBRARY);
    }

    @ParameterizedTest
    @CsvSource({
        "tools.jackson..,internal.bind.json.jackson3",
        "com.fasterxml.jackson.databind..,internal.bind.json.jackson2 internal.openapi",
        "com.fasterxml.jackson.core..,internal.bind.json.jackson2 internal.openapi",
        "feign..,internal.client.feign",
        "org.springframework.cloud..,internal.client.feign",
        "org.springdoc..,internal.openapi",
        "io.swagger..,internal.openapi",
        "io.micrometer.core..,internal.actuator",
        "org.springframework.boot.actuate..,internal.actuator",
        "org.springframework.mock..,test"
    })
    void anOptionalLibraryStaysInItsOwnPackage(String library, String allowed) {
        String[] packages = Stream.of((allowed + " autoconfigure").split(" "))
                .map(name -> ROOT + "." + name)
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideOutsideOfPackages(packages)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(LIBRARY);
    }

    @Test
    void onlyOnePackageForcesAccess() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".internal.compat")
                .should()
                .callCodeUnitWhere(DescribedPredicate.describe(
                        "forces access",
                        call -> call.getName().matches("(set|trySet|make)Accessible|privateLookupIn")
                                || call.getTargetOwner().getSimpleName().matches("DirectField.*|ReflectionTestUtils")))
                .check(LIBRARY);
    }

    @Test
    void noStaticFieldCanChange() {
        fields().that().areStatic().should().beFinal().check(LIBRARY);
    }
}
