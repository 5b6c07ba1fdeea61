package kenshin;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package may import only those before it. */
    static final List<String> ORDER = List.of(
            "core",
            "tariff",
            "rating",
            "formats",
            "store",
            "workers",
            "intake",
            "ledger",
            "billing",
            "collection",
            "reconciliation",
            "accounting",
            "documents",
            "nightly",
            "desk",
            "sample",
            "console",
            "cli");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("kenshin");

    @Test
    void packagesImportOnlyThoseBeforeThem() {
        for (JavaClass type : SOURCE) {
            assertThat(rank(type))
                    .as("the place of %s in the order", type.getName())
                    .isNotNegative();
            assertThat(type.getDirectDependenciesFromSelf())
                    .filteredOn(dependency -> rank(dependency.getTargetClass()) > rank(type))
                    .isEmpty();
        }
        slices().matching("kenshin.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void rulesAndFormatsKnowNoFrameworkAndNoDatabase() {
        noClasses()
                .that()
                .resideInAnyPackage("kenshin.core..", "kenshin.tariff..", "kenshin.rating..", "kenshin.formats..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "java.sql..")
                .check(SOURCE);
    }

    @Test
    void theFrontsAndTheDeskLeaveTheDatabaseToTheOwnersOfItsTables() {
        noClasses()
                .that()
                .resideInAnyPackage("kenshin.desk..", "kenshin.console..", "kenshin.cli..")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("kenshin.store.Database")
                .check(SOURCE);
    }

    @Test
    void floatingPointIsForDrawingOnly() {
        for (Class<?> inexact : List.of(double.class, float.class, Double.class, Float.class)) {
            noFields()
                    .that()
                    .areDeclaredInClassesThat()
                    .resideOutsideOfPackages("kenshin.documents..", "kenshin.formats.pdf")
                    .should()
                    .haveRawType(inexact)
                    .check(SOURCE);
        }
    }

    @Test
    void timeComesFromTheInjectedClock() {
        for (Class<?> time : List.of(Instant.class, LocalDate.class, LocalDateTime.class, YearMonth.class)) {
            noClasses().should().callMethod(time, "now").check(SOURCE);
        }
        noClasses().should().callMethod(ZoneId.class, "systemDefault").check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }

    private static int rank(JavaClass type) {
        String[] names = type.getPackageName().split("\\.");
        return names.length > 1 && names[0].equals("kenshin") ? ORDER.indexOf(names[1]) : -1;
    }
}
