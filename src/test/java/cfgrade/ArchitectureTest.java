package cfgrade;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.grading.Grader;
import cfgrade.grading.Mark;
import cfgrade.grading.StudentMarks;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may import only from rows above its own. docs/contributing.md says what each is for. */
    private static final List<String> ROWS = List.of(
            "base",
            "grammar text files",
            "form parse notation yaml",
            "proof",
            "transform language notation.symbols document roster",
            "regular pushdown setbuilder diagnosis notation.markup document.source document.office document.pdf",
            "notation.graphs notation.tables",
            "notation.grammars notation.derivations notation.trees notation.lists notation.choices notation.automata notation.predictive document.formats",
            "notation.cyk feedback locate",
            "exercise",
            "audit",
            "exercise.judging",
            "exercise.conversions exercise.writing exercise.parsing exercise.analysis exercise.automata exercise.predictive",
            "exercise.brief",
            "assignment",
            "search",
            "marking",
            "grading report",
            "course web",
            "desk",
            "cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Grader.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void packagesImportOnlyFromRowsAbove() {
        for (int row = 0; row < ROWS.size(); row++) {
            for (String own : packages(ROWS.subList(row, row + 1))) {
                String[] forbidden = packages(ROWS.subList(row, ROWS.size())).stream()
                        .filter(other -> !other.equals(own))
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage(own)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .check(CLASSES);
            }
        }
    }

    @Test
    void everyPackageHasARow() {
        assertThat(CLASSES.stream().map(type -> type.getPackageName()).distinct())
                .containsExactlyInAnyOrderElementsOf(packages(ROWS));
    }

    @Test
    void thePublicApiShowsNoInnerTypes() {
        Stream<Class<?>> mentioned = Stream.of(Grader.class, StudentMarks.class, Mark.class)
                .flatMap(type -> Stream.of(type.getMethods()))
                .flatMap(method ->
                        Stream.concat(Stream.of(method.getReturnType()), Stream.of(method.getParameterTypes())));
        assertThat(mentioned).allMatch(type -> type.getPackageName().matches("java\\..*|cfgrade\\.grading"));
    }

    private static List<String> packages(List<String> rows) {
        return rows.stream()
                .flatMap(row -> Stream.of(row.split(" ", -1)))
                .map(name -> "cfgrade." + name)
                .toList();
    }
}
