package cfgrade.marking;

import cfgrade.document.Document;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.locate.Located;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Characters;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.LineNumbers;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.List;
import java.util.Optional;

/** Withholds a mark that something which cannot be read might change: a picture, or a sign of no known meaning. */
final class Unseen {
    private static final int WORDS_OF_A_SENTENCE = 3;

    private Unseen() {}

    static Judgement doubt(Judgement judgement, Passage answer) {
        if (judgement.status() == Status.INCORRECT && Cleaner.hasPicture(answer)) {
            return judgement.inDoubt(
                    Finding.doubt("Part of the answer is a picture, which cannot be read. Please hand in text.")
                            .at(pictureIn(answer)));
        }
        for (Line line : answer.lines()) {
            int at = unknownSign(line);
            if (at >= 0
                    && (Arrows.occurIn(line.text())
                            || Vocabulary.NONE.proseWords(line.text()).size() < WORDS_OF_A_SENTENCE)) {
                return judgement.inDoubt(Finding.doubt("The file does not say which sign this is.")
                        .at(line.part(at, at + 1).span()));
            }
        }
        return judgement;
    }

    static Optional<Span> pictureIn(Passage passage) {
        return passage.lines().stream()
                .filter(Unseen::isPicture)
                .findFirst()
                .map(line -> line.strip().span());
    }

    /**
     * The pages with a picture that could be any exercise's answer: a scan has labels of its own, and LaTeX moves a figure
     * away from its label. One in the title of the first page is a crest.
     */
    static List<Integer> pagesWithPictures(Document document, Located located) {
        List<Line> lines = document.passage().lines();
        int firstAnswer = located.answers().stream()
                .flatMap(answer -> answer.passage().value().span().stream())
                .mapToInt(Span::line)
                .min()
                .orElse(0);
        boolean hasTitle = lines.size() > 1 && LineNumbers.page(lines.get(1).number()) == 1;
        return lines.stream()
                .filter(line -> LineNumbers.page(line.number()) > (hasTitle && line.number() < firstAnswer ? 1 : 0)
                        && isPicture(line))
                .map(line -> LineNumbers.page(line.number()))
                .distinct()
                .toList();
    }

    private static boolean isPicture(Line line) {
        return Cleaner.hasPicture(new Passage(List.of(line)));
    }

    private static int unknownSign(Line line) {
        String text = line.text();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\uFFFD'
                    || (c >= '\uE000'
                            && c <= '\uF8FF'
                            && Characters.plain(line.part(i, i + 1)).text().indexOf(c) >= 0)) {
                return Cleaner.isEmpty(new Passage(List.of(line))) ? -1 : i;
            }
        }
        return -1;
    }
}
