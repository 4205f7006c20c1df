package dev.inbounds.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.inbounds.core.internal.gate.Gate;
import dev.inbounds.core.problem.Objective;
import org.junit.jupiter.api.Test;

/** The rules between modules, checked on the compiled classes. */
class ArchitectureTest {
    private static final String CORE = "dev.inbounds.core..";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages("dev.inbounds");

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("core")
                .definedBy(CORE)
                .layer("lp-backends")
                .definedBy("dev.inbounds.lpbackends..")
                .layer("io")
                .definedBy("dev.inbounds.io..")
                .layer("problems")
                .definedBy("dev.inbounds.problems..")
                .layer("reports")
                .definedBy("dev.inbounds.reports..")
                .layer("bench")
                .definedBy("dev.inbounds.bench..")
                .layer("cli")
                .definedBy("dev.inbounds.cli..")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("io")
                .mayOnlyAccessLayers("core")
                .whereLayer("reports")
                .mayOnlyAccessLayers("io")
                .whereLayer("lp-backends")
                .mayOnlyAccessLayers("core")
                .whereLayer("problems")
                .mayOnlyAccessLayers("core", "io")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void coreUsesNoFilesAndPrintsNothing() {
        noClasses()
                .that()
                .resideInAPackage(CORE)
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                        "java.io..", "java.nio.file..", "java.nio.channels..", "java.net..", "java.util.logging.."))
                .orShould(ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
    }

    @Test
    void inCoreOnlyTheGateObserves() {
        assertThat(CLASSES.that(resideInAnyPackage(CORE)))
                .filteredOn(type -> type.getCodeUnitAccessesFromSelf().stream()
                        .anyMatch(access -> access.getName().equals("observe")
                                && access.getTargetOwner().isAssignableTo(Objective.class)))
                .map(JavaClass::getName)
                .containsExactly(Gate.class.getName());
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.inbounds.(**)").should().beFreeOfCycles().check(CLASSES);
    }
}
