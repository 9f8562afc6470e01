import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Says which tests were skipped and why, and which failed, from Surefire's reports beneath the folder that is named. */
public final class TestSummary {

    private static final int FAILURE_LINES = 12;

    private TestSummary() {}

    public static void main(String[] arguments) throws Exception {
        List<Element> tests = new ArrayList<>();
        for (File report : reports(Path.of(arguments[0]))) {
            Element suite = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(report)
                    .getDocumentElement();
            tests.addAll(elements(suite, "testcase"));
        }
        int skipped = print(tests, "skipped", "Skipped", 1);
        int failed = print(tests, "failure", "Failed", FAILURE_LINES) + print(tests, "error", "Failed", FAILURE_LINES);
        System.out.printf(
                "Of %d tests, %d passed, %d failed and %d were skipped.%n",
                tests.size(), tests.size() - failed - skipped, failed, skipped);
    }

    private static List<File> reports(Path folder) throws Exception {
        try (Stream<Path> files = Files.walk(folder, 4)) {
            return files.filter(file -> file.toString().matches(".*surefire-reports.TEST-.*\\.xml"))
                    .sorted()
                    .map(Path::toFile)
                    .toList();
        }
    }

    private static int print(List<Element> tests, String outcome, String heading, int lines) {
        int count = 0;
        for (Element test : tests) {
            for (Element cause : elements(test, outcome)) {
                String text = cause.getTextContent().isBlank() ? cause.getAttribute("message") : cause.getTextContent();
                System.out.printf("%s: %s.%s%n", heading, test.getAttribute("classname"), test.getAttribute("name"));
                text.replace("org.opentest4j.TestAbortedException: ", "")
                        .replace("Assumption failed: ", "")
                        .strip()
                        .lines()
                        .limit(lines)
                        .forEach(line -> System.out.println("    " + line));
                count++;
            }
        }
        return count;
    }

    private static List<Element> elements(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            elements.add((Element) nodes.item(i));
        }
        return elements;
    }
}
