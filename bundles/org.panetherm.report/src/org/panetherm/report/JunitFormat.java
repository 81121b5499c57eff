package org.panetherm.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;

/**
 * The JUnit XML that CI servers read: a suite for each file, and a test for each pane of a check,
 * each reservation and each message. It holds no times, so that the same input gives the same
 * bytes.
 */
final class JunitFormat implements ResultFormat {
  /** How a test ends. Each but the last is named after its XML element. */
  private enum End {
    FAILURE,
    ERROR,
    SKIPPED,
    PASSED
  }

  private record Test(String name, End end, Finding finding) {}

  @Override
  public String name() {
    return "junit";
  }

  @Override
  public void write(List<CheckedFile> files, Detail detail, OutputStream out) throws IOException {
    var paths = new RepositoryPaths();
    List<List<Test>> suites = files.stream().map(file -> tests(file, paths)).toList();
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      start(xml, 0, "testsuites");
      counts(xml, "Panetherm", suites.stream().flatMap(List::stream).toList());
      for (int i = 0; i < files.size(); i++) {
        String file = paths.name(files.get(i).path());
        start(xml, 1, "testsuite");
        counts(xml, file, suites.get(i));
        attribute(xml, "skipped", count(suites.get(i), End.SKIPPED));
        for (Test test : suites.get(i)) {
          test(xml, test, file, paths);
        }
        end(xml, 1);
      }
      end(xml, 0);
      xml.flush();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
    text.write('\n');
    text.flush();
  }

  private static List<Test> tests(CheckedFile file, RepositoryPaths paths) {
    List<Test> tests = new ArrayList<>();
    for (Judged judged : Judged.in(file)) {
      End end =
          judged.pane().getVerdict() == null
              ? End.SKIPPED
              : judged.fails() ? End.FAILURE : End.PASSED;
      tests.add(new Test(judged.title() + ", " + judged.pane().getPart(), end, judged.finding()));
    }
    // Skipped, so that a server shows it, and yet the build passes.
    for (Reserved one : Reserved.in(file)) {
      tests.add(
          new Test(
              one.headline() + ": " + one.reservation().getReason(), End.SKIPPED, one.finding()));
    }
    for (Finding finding : Judged.findings(file)) {
      String name = new Message(paths.name(finding.file()), finding).text();
      tests.add(new Test(name, finding.isError() ? End.ERROR : End.PASSED, finding));
    }
    if (tests.isEmpty()) {
      // Some servers take a report without tests for a broken one.
      String message = "The file has no errors, and no check.";
      var whole = new Finding(Finding.Severity.WARNING, "", message, file.path(), 0, 0, 0, 0);
      tests.add(new Test("No errors", End.PASSED, whole));
    }
    return tests;
  }

  private static void test(XMLStreamWriter xml, Test test, String suite, RepositoryPaths paths)
      throws XMLStreamException {
    Finding finding = test.finding();
    String file = paths.name(finding.file());
    start(xml, 2, "testcase");
    attribute(xml, "classname", suite);
    attribute(xml, "name", test.name());
    attribute(xml, "file", file);
    if (finding.line() > 0) {
      attribute(xml, "line", finding.line());
    }
    if (test.end() == End.PASSED) {
      start(xml, 3, "system-out");
      xml.writeCharacters(legal(finding.message()));
    } else if (test.end() == End.SKIPPED) {
      start(xml, 3, "skipped");
      boolean reserved = finding.code().equals(Codes.RESERVATION);
      attribute(
          xml,
          "message",
          finding.message() + (reserved ? "" : " No verdict: the check names no resistance rule."));
    } else {
      start(xml, 3, test.end().name().toLowerCase(Locale.ROOT));
      attribute(xml, "type", finding.code());
      attribute(xml, "message", finding.message());
      xml.writeCharacters(legal(new Message(file, finding).text()));
    }
    xml.writeEndElement();
    end(xml, 2);
  }

  private static void counts(XMLStreamWriter xml, String name, List<Test> tests)
      throws XMLStreamException {
    attribute(xml, "name", name);
    attribute(xml, "tests", tests.size());
    attribute(xml, "failures", count(tests, End.FAILURE));
    attribute(xml, "errors", count(tests, End.ERROR));
  }

  private static long count(List<Test> tests, End end) {
    return tests.stream().filter(test -> test.end() == end).count();
  }

  private static void start(XMLStreamWriter xml, int depth, String name) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(name);
  }

  private static void end(XMLStreamWriter xml, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }

  private static void attribute(XMLStreamWriter xml, String name, Object value)
      throws XMLStreamException {
    xml.writeAttribute(name, legal(value.toString()));
  }

  /** XML 1.0 cannot hold most control characters, even escaped. */
  private static String legal(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\t\\n]]", "\uFFFD");
  }
}
