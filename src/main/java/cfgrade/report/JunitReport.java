package cfgrade.report;

import cfgrade.base.Prose;
import cfgrade.feedback.Status;
import cfgrade.marking.Result;
import cfgrade.marking.StudentResult;
import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** JUnit XML, as GitLab and Jenkins read it. A review is a skipped test, not a failed one. */
public final class JunitReport {
    private JunitReport() {}

    public static String of(String title, StudentResult student) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            out.writeStartDocument("UTF-8", "1.0");
            start(out, "testsuites");
            start(
                    out,
                    "testsuite",
                    "name",
                    title,
                    "tests",
                    student.results().size(),
                    "failures",
                    student.results().stream()
                            .filter(result -> outcome(result).equals("failure"))
                            .count(),
                    "errors",
                    0,
                    "skipped",
                    student.results().stream()
                            .filter(result -> outcome(result).equals("skipped"))
                            .count());
            for (Result result : student.results()) {
                testCase(out, title, result);
            }
            start(out, "system-err");
            out.writeCharacters(Prose.printable(String.join("\n", student.unplaced())));
            out.writeEndDocument();
            out.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private static void testCase(XMLStreamWriter out, String title, Result result) throws XMLStreamException {
        Facts facts = new Facts(result);
        start(out, "testcase", "classname", title.replace('.', ' '), "name", facts.title());
        if (result.answer().span().isPresent()) {
            out.writeAttribute(
                    "file", Prose.printable(result.answer().span().get().file()));
        }
        if (result.judgement().isCorrect()) {
            start(out, outcome(result));
        } else {
            start(out, outcome(result), "message", facts.status() + ", " + facts.outOf());
        }
        out.writeCharacters(facts.lines());
        out.writeEndElement();
        out.writeEndElement();
    }

    private static String outcome(Result result) {
        return result.judgement().isCorrect() ? "system-out" : result.status() == Status.REVIEW ? "skipped" : "failure";
    }

    private static void start(XMLStreamWriter out, String name, Object... attributes) throws XMLStreamException {
        out.writeCharacters("\n");
        out.writeStartElement(name);
        for (int i = 0; i < attributes.length; i += 2) {
            out.writeAttribute((String) attributes[i], Prose.printable(attributes[i + 1].toString()));
        }
    }
}
