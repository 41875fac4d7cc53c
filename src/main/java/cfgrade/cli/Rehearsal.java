package cfgrade.cli;

import cfgrade.assignment.AssignmentReader;
import cfgrade.base.Resources;
import cfgrade.report.Sheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs the common commands on a small assignment, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final String ANSWERS = """
            ## 1
            S -> A X | B B_1 | b
            X -> S C   # a helper
            A -> a; C -> c
            B_1 → BB_1 | b
            B -> b
            ## 2
            E => (E) => (E + E) => (id + E) => (id + id)
            ## 3
            S -> aSb | aS | aa
            """;

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("cfgrade");
        try {
            rehearse(folder);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static void rehearse(Path folder) throws IOException {
        Terminal terminal = Terminal.system();
        StringBuilder yaml = new StringBuilder(Resources.text("course/assignment.yaml"));
        for (String type :
                List.of("reduce", "remove-epsilon", "remove-unit", "simplify", "gnf", "remove-left-recursion")) {
            yaml.append("  - {id: ")
                    .append(type)
                    .append(", type: ")
                    .append(type)
                    .append(", alphabet: [a, b], grammar: S -> S S | a S b | A | ε}\n");
        }
        String assignment =
                Files.writeString(folder.resolve("assignment.yaml"), yaml).toString();
        Path students = Files.createDirectory(folder.resolve("class"));
        Path right = Files.writeString(
                students.resolve("right.txt"), Sheets.solutions(AssignmentReader.read(Path.of(assignment))));
        Path wrong = Files.writeString(students.resolve("wrong.txt"), ANSWERS);
        Files.writeString(students.resolve("unlabelled.txt"), ANSWERS.replace("## ", "Now for number "));
        Path grammar = Files.writeString(folder.resolve("grammar.txt"), "S -> AB\nA -> BS | b\nB -> SA | a");
        Path other = Files.writeString(
                folder.resolve("other.txt"), "S -> AB\nA -> BS | b\nB -> bBAZ | bBA | aZ | a\nZ -> SBA | SBAZ");
        Main.run(terminal, "check", assignment, right.toString());
        Main.run(terminal, "check", assignment, wrong.toString());
        Main.run(terminal, "compare", grammar.toString(), other.toString(), "--max-length", "20");
        Main.run(
                terminal,
                "grade",
                assignment,
                students.toString(),
                "--out",
                folder.resolve("results").toString());
    }
}
