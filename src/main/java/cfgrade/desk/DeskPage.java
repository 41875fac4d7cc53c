package cfgrade.desk;

import cfgrade.assignment.Task;
import cfgrade.base.Prose;
import cfgrade.course.Decision;
import cfgrade.feedback.Judgement;
import cfgrade.files.Entry;
import cfgrade.locate.ExerciseIds;
import cfgrade.marking.Result;
import cfgrade.marking.Seen;
import cfgrade.report.Csv;
import cfgrade.report.StudentPage;
import cfgrade.report.Templates;
import cfgrade.roster.Student;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The desk's one view: the exercises with what is left of each, and a pile of answers to mark. */
final class DeskPage {
    private static final int MOST_NAMES = 8;
    private static final Pattern PAGE = Pattern.compile("(?i)\\bpages? (\\d+)");

    private final Desk desk;
    private final Task task;

    DeskPage(Desk desk, Task task) {
        this.desk = desk;
        this.task = task;
    }

    static String shell(Desk desk) {
        return Templates.render(
                "desk.html",
                Map.of(
                        "title",
                        desk.assignment.title(),
                        "students",
                        desk.students().stream().map(Student::name).toList()));
    }

    /** A pile that was looked up is {@code alone}: a decision on it reaches nobody else. */
    String render(Optional<Pile> pile, boolean alone) throws IOException {
        List<Task> tasks = desk.assignment.tasks();
        List<Pile> piles = desk.piles(task);
        List<Map<String, Object>> tabs = new ArrayList<>();
        int left = 0;
        for (Task each : tasks) {
            int own = desk.left(each);
            left += own;
            tabs.add(Map.of(
                    "index",
                    tabs.size(),
                    "id",
                    each.id(),
                    "left",
                    own,
                    "waits",
                    own > 0,
                    "current",
                    each.id().equals(task.id())));
        }
        Map<String, Object> values = new HashMap<>(Map.of(
                "tabs",
                tabs,
                "left",
                left,
                "isDone",
                left == 0,
                "exercise",
                tasks.indexOf(task),
                "question",
                StudentPage.question(task),
                "pile",
                false));
        if (pile.isPresent()) {
            int at = IntStream.range(0, piles.size())
                    .filter(i -> piles.get(i).has(pile.get().first().student().name()))
                    .findFirst()
                    .orElse(-1);
            Map<String, Object> shown = pile(pile.get());
            shown.put("alone", alone ? "alone" : "");
            shown.put("place", alone ? "Looked up" : "Answer " + (at + 1) + " of " + piles.size());
            shown.put(
                    "previous",
                    piles.isEmpty()
                            ? ""
                            : piles.get(Math.floorMod(at - 1, piles.size()))
                                    .first()
                                    .student()
                                    .name());
            shown.put(
                    "next",
                    piles.isEmpty()
                            ? ""
                            : piles.get((at + 1) % piles.size())
                                    .first()
                                    .student()
                                    .name());
            values.put("pile", shown);
        }
        return Templates.render("desk-view.html", values);
    }

    private Map<String, Object> pile(Pile pile) throws IOException {
        Result result = pile.first().result();
        Decision decision = pile.decision();
        Map<String, Object> values = new HashMap<>();
        values.put("student", pile.first().student().name());
        values.put(
                "names",
                pile.sheets().stream()
                        .limit(MOST_NAMES)
                        .map(sheet -> Map.of(
                                "name",
                                sheet.student().name(),
                                "late",
                                sheet.student().isLate()))
                        .toList());
        values.put(
                "more",
                pile.sheets().size() > MOST_NAMES ? "and " + (pile.sheets().size() - MOST_NAMES) + " more" : "");
        values.put("count", Prose.count(pile.sheets().size(), "student"));
        values.put("version", pile.version());
        values.put("isOpen", pile.isOpen());
        values.put("own", StudentPage.result(result, true));
        values.put("verdict", StudentPage.result(pile.decided(), false));
        values.put("files", files(pile));
        values.put("readings", readings(result));
        // A retyped answer gives its own score, and an answer that cannot be read has no likeliest one.
        boolean isBlank = decision.score().isEmpty()
                && (!decision.answer().isEmpty()
                        || (pile.isOpen()
                                && result.judgement().readAs().text().get().isEmpty()));
        values.put("score", isBlank ? "" : Csv.number(pile.decided().score()));
        values.put("points", Csv.number(task.points()));
        values.put("comment", decision.comment());
        values.put(
                "answer",
                pile.isOpen() && !decision.seen().isEmpty() && !pile.first().matches(decision.seen())
                        ? ""
                        : decision.answer());
        values.put(
                "text",
                Seen.isAllText(result) ? result.answer().text().stripIndent().strip() : "");
        values.put(
                "comments",
                desk.decisions.read().all().entrySet().stream()
                        .sorted(Comparator.comparing(
                                made -> !made.getKey().exercise().equals(task.id())))
                        .map(made -> made.getValue().comment())
                        .filter(comment -> !comment.isEmpty())
                        .distinct()
                        .toList());
        return values;
    }

    private List<Map<String, Object>> readings(Result result) {
        List<Judgement> rivals = result.judgement().rivals();
        return (rivals.isEmpty()
                        ? Stream.<Judgement>empty()
                        : Stream.concat(Stream.of(result.judgement()), rivals.stream()))
                .map(reading -> reading.readAs().text().get())
                .filter(text -> !text.isEmpty())
                .distinct()
                .map(text -> Map.<String, Object>of(
                        "text",
                        text,
                        "score",
                        Csv.number(Decision.retyped(task, text).score())))
                .toList();
    }

    /** Pictures are shown where the text is not the whole answer, and a PDF opens at the answer's page. */
    private List<Map<String, Object>> files(Pile pile) {
        Result result = pile.first().result();
        Matcher page = PAGE.matcher(result.feedback() + " " + result.answer().place());
        String anchor = "#page=" + (page.find() ? page.group(1) : "1") + "&view=FitH&navpanes=0";
        List<Attachment> all = new ArrayList<>(Attachment.of(pile.first().student()));
        boolean isPictured = !Seen.isAllText(result) || task.type().equals("manual");
        ExerciseIds ids = new ExerciseIds(desk.assignment.ids());
        List<Map<String, Object>> files = new ArrayList<>();
        for (Attachment file : all) {
            boolean isShown = isPictured
                    && ids.inFileName(Entry.stem(file.name())).orElse(task.id()).equals(task.id());
            files.add(Map.of(
                    "name",
                    file.name(),
                    "url",
                    "/file?student=" + desk.students().indexOf(pile.first().student()) + "&index=" + files.size()
                            + (file.type().equals(Attachment.PDF) ? anchor : ""),
                    "isImage",
                    isShown && file.type().startsWith("image/"),
                    "isPdf",
                    isShown && file.type().equals(Attachment.PDF)));
        }
        return files;
    }
}
