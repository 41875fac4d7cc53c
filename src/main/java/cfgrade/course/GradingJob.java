package cfgrade.course;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.AssignmentReader;
import cfgrade.base.BadInput;
import cfgrade.base.Prose;
import cfgrade.marking.ClassRun;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.marking.Seen;
import cfgrade.marking.StudentResult;
import cfgrade.report.ClassPage;
import cfgrade.report.ClassSummary;
import cfgrade.report.FeedbackCsv;
import cfgrade.report.StudentPage;
import cfgrade.roster.Platform;
import cfgrade.roster.Roster;
import cfgrade.roster.Student;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The main job: grades a class and writes its results folder. Every input is checked before anything is written.
 *
 * @param html whether to write the pages too
 * @param platform whose download it is, if the names are not to decide
 * @param confirmsDeductions whether each {@code incorrect} answer waits for a person too
 */
public record GradingJob(
        Path assignmentFile,
        Path submissions,
        Path out,
        boolean html,
        Optional<Path> overridesFile,
        Optional<Path> gradebookFile,
        Optional<String> gradebookColumn,
        Optional<Platform> platform,
        boolean confirmsDeductions) {
    private static final String GRADES = "grades.csv";
    private static final String INDEX = "index.html";
    private static final String GRADEBOOK = "gradebook.csv";
    private static final String CONFIRMING = "confirm-deductions.txt";
    private static final String MOODLE_FEEDBACK = "moodle-feedback.zip";

    /** Told after each student. */
    public interface Progress {
        void graded(int done, int total);
    }

    /** Returns the summary to print. */
    public String run(int threads, Progress progress) throws IOException {
        Assignment assignment = AssignmentReader.read(assignmentFile);
        Marker marker = new Marker(assignment, confirmsDeductions);
        try (Roster roster = openRoster(marker)) {
            List<String> names = roster.students().stream().map(Student::name).toList();
            if (names.isEmpty()) {
                throw new BadInput(
                        submissions + ": there are no submissions here. Each student needs a file or a folder.");
            }
            Overrides overrides = overridesFile.isPresent()
                    ? Overrides.read(overridesFile.get(), assignment, roster.students())
                    : Overrides.NONE;
            Optional<Gradebook> gradebook = gradebookFile.isPresent()
                    ? Optional.of(new Gradebook(gradebookFile.get(), gradebookColumn, assignment.title()))
                    : Optional.empty();
            FileNames fileNames = new FileNames();
            Map<String, String> files = new HashMap<>();
            names.forEach(name -> files.put(name, fileNames.next(name)));
            List<String> queues = queueNames();
            String queue = queues.get(queues.size() - 1);

            try (OutputFolder folder = new OutputFolder(out, "grade", plan(files.values(), queue, gradebook))) {
                queues.forEach(folder::disown);
                ClassSummary summary = new ClassSummary(assignment, roster.unplaced());
                ClassRun.run(
                        roster.students(),
                        threads,
                        student -> {
                            Marked marked = mark(student, marker, overrides);
                            writeFeedback(
                                    marked.result(), requireNonNull(files.get(student.name())), assignment, folder);
                            return marked;
                        },
                        (student, marked) -> {
                            summary.add(
                                    student,
                                    requireNonNull(files.get(student.name())),
                                    marked.result(),
                                    marked.digests());
                            progress.graded(summary.rows().size(), names.size());
                        });
                String report = writeClass(summary, queue, folder)
                        + unusedDecisions(queues)
                        + (gradebook.isPresent() ? writeGradebook(gradebook.get(), summary, folder) : "");
                folder.finish();
                return report;
            }
        }
    }

    private record Marked(StudentResult result, Map<String, String> digests) {}

    /** A digest is of what the student handed in, and not of what a marker has typed in its place. */
    private static Marked mark(Student student, Marker marker, Overrides overrides) {
        StudentResult own = marker.mark(student);
        StudentResult decided = overrides.applyTo(marker, student, own);
        Map<String, String> digests = new HashMap<>();
        for (int i = 0; i < own.results().size(); i++) {
            Result result = own.results().get(i);
            if (decided.results().get(i).needsReview()) {
                digests.put(result.task().id(), Seen.of(student, result));
            }
        }
        return new Marked(decided, digests);
    }

    public Roster openRoster(Marker marker) throws IOException {
        return Roster.open(submissions, platform, marker::namesAnExercise, ownFiles());
    }

    /** This job as the desk runs it. Deductions that were queued stay so, whether or not the desk is told again. */
    public GradingJob atTheDesk(Optional<Path> file) {
        return new GradingJob(
                assignmentFile,
                submissions,
                out,
                html,
                file,
                gradebookFile,
                gradebookColumn,
                platform,
                confirmsDeductions || wasConfirming());
    }

    /** Whether the results were written with the deductions still to be confirmed. */
    public boolean wasConfirming() {
        return Files.exists(out.resolve(CONFIRMING));
    }

    /** The review queues that are in the results folder. */
    public List<Path> queues() throws IOException {
        return queueNames().stream().map(out::resolve).filter(Files::exists).toList();
    }

    /** The assignment and the results may lie among the submissions. */
    private Predicate<Path> ownFiles() throws IOException {
        if (Files.exists(out) && Files.isSameFile(out, submissions)) {
            throw new BadInput(out + ": the results need a folder of their own, apart from the submissions.");
        }
        for (Path input : gradebookFile.stream().toList()) {
            if (Files.exists(out.resolve(GRADEBOOK)) && Files.isSameFile(input, out.resolve(GRADEBOOK))) {
                throw new BadInput(input
                        + ": the filled copy would replace this file. Give the export from the platform instead.");
            }
        }
        Set<Path> own = new HashSet<>(Set.of(assignmentFile.toRealPath()));
        own.add(Files.exists(out) ? out.toRealPath() : out);
        return own::contains;
    }

    /** The review queues that the instructor has typed into, which are never replaced, and then the name for this run's. */
    private List<String> queueNames() throws IOException {
        List<String> names = new ArrayList<>(List.of("review.csv"));
        while (Files.exists(out.resolve(names.get(names.size() - 1)))
                && Overrides.isFilledIn(out.resolve(names.get(names.size() - 1)))) {
            names.add("review-" + (names.size() + 1) + ".csv");
        }
        return names;
    }

    private List<String> plan(Collection<String> studentFiles, String queue, Optional<Gradebook> gradebook) {
        List<String> plan = new ArrayList<>(html ? List.of(GRADES, queue, INDEX) : List.of(GRADES, queue));
        if (confirmsDeductions) {
            plan.add(CONFIRMING);
        }
        gradebook.ifPresent(
                book -> plan.addAll(book.isMoodle() ? List.of(GRADEBOOK, MOODLE_FEEDBACK) : List.of(GRADEBOOK)));
        studentFiles.forEach(file -> extensions().forEach(extension -> plan.add("feedback/" + file + extension)));
        return plan;
    }

    private List<String> extensions() {
        return html ? List.of(".csv", ".html") : List.of(".csv");
    }

    private void writeFeedback(StudentResult result, String file, Assignment assignment, OutputFolder folder) {
        folder.write("feedback/" + file + ".csv", FeedbackCsv.of(result));
        if (html) {
            folder.write("feedback/" + file + ".html", StudentPage.of(assignment.title(), result));
        }
    }

    private String writeClass(ClassSummary summary, String queue, OutputFolder folder) {
        folder.write(GRADES, summary.gradesCsv());
        folder.write(queue, summary.reviewCsv());
        if (confirmsDeductions) {
            folder.write(
                    CONFIRMING,
                    "These results were written with --confirm-deductions, and `cfgrade review` keeps to that.\n");
        }
        if (html) {
            folder.write(INDEX, ClassPage.of(summary));
        }
        return summary.text() + "Wrote " + GRADES + ", " + queue + (html ? ", " + INDEX : "") + " and feedback/ in "
                + out + "\n";
    }

    private String unusedDecisions(List<String> queues) throws IOException {
        StringBuilder warnings = new StringBuilder();
        for (String name : queues.subList(0, queues.size() - 1)) {
            Path filled = out.resolve(name);
            if (overridesFile.isEmpty()) {
                warnings.append("Warning: the decisions in " + filled
                        + " were kept but not applied. Give it as --overrides.\n");
            } else if (!Files.isSameFile(filled, overridesFile.get())) {
                warnings.append("Warning: the decisions in " + filled + " count only if they are in "
                        + overridesFile.get() + " too.\n");
            }
        }
        return warnings.toString();
    }

    private String writeGradebook(Gradebook gradebook, ClassSummary summary, OutputFolder folder) throws IOException {
        Set<String> remarks = new LinkedHashSet<>();
        List<Gradebook.Recipient> recipients = gradebook.fill(summary, remarks);
        folder.write(GRADEBOOK, gradebook.bytes());
        if (gradebook.isMoodle()) {
            folder.write(MOODLE_FEEDBACK, moodleFeedback(recipients));
        }
        return Prose.printable(
                "Wrote " + GRADEBOOK + (gradebook.isMoodle() ? " and " + MOODLE_FEEDBACK : "") + " in " + out + "\n"
                        + remarks.stream().map(remark -> "  " + remark + "\n").collect(joining()));
    }

    /** Moodle finds the person by the number in the folder's name; the name before it may have no underscore. */
    private byte[] moodleFeedback(List<Gradebook.Recipient> recipients) throws IOException {
        Zips zip = new Zips();
        FileNames safe = new FileNames();
        for (Gradebook.Recipient person : recipients) {
            String folder = safe.next(person.name().replaceAll("_|^~", " ").strip() + "_" + person.id())
                    .replaceAll("_(?!\\d+$)", " ");
            for (String extension : extensions()) {
                byte[] feedback = Files.readAllBytes(
                        out.resolve("feedback/" + person.marks().file() + extension));
                zip.add(folder + "_assignsubmission_file_/feedback" + extension, feedback, false);
            }
        }
        return zip.finish();
    }
}
