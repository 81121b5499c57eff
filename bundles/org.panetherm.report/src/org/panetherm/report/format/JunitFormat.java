package org.panetherm.report.format;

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
import org.panetherm.model.ResultText;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.Message;
import org.panetherm.report.format.Failures.PullRequestText;
import org.panetherm.report.internal.Panes;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Text;

/**
 * The JUnit XML that CI servers read: a suite for each file, and a test for each pane of a check,
 * each reservation and each message. It holds no times, so that the same input gives the same
 * bytes.
 */
public final class JunitFormat implements MultilingualFormat {
  /** How a test ends. Each but the last is named after its XML element. */
  private enum End {
    FAILURE,
    ERROR,
    SKIPPED,
    PASSED
  }

  private record Test(Text name, End end, Finding finding) {}

  @Override
  public String name() {
    return "junit";
  }

  @Override
  public void write(List<CheckedFile> files, Detail detail, Locale language, OutputStream out)
      throws IOException {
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
          test(xml, test, file, paths, language);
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
    for (JudgedPane judged : JudgedPane.in(file)) {
      End end =
          judged.pane().getVerdict() == null
              ? End.SKIPPED
              : Panes.fails(judged.pane()) ? End.FAILURE : End.PASSED;
      tests.add(
          new Test(
              Text.of(List.of(judged.title(), Panes.name(judged.pane()))), end, judged.finding()));
    }
    // Skipped, so that a server shows it, and yet the build passes.
    for (ReservationLines one : ReservationLines.in(file)) {
      Text name = Phrases.labelled(one.headline(), ResultText.REASON.of(one.reservation()));
      tests.add(new Test(name, End.SKIPPED, one.finding()));
    }
    for (Finding finding : JudgedPane.findings(file)) {
      Text name = new Message(paths.name(finding.file()), finding).placed();
      tests.add(new Test(name, finding.isError() ? End.ERROR : End.PASSED, finding));
    }
    if (tests.isEmpty()) {
      // Some servers take a report without tests for a broken one.
      Text message = PullRequestText.NO_CHECK.of();
      var whole = new Finding(Finding.Severity.WARNING, "", message, file.path(), 0, 0, 0, 0);
      tests.add(new Test(PullRequestText.NO_ERRORS.of(), End.PASSED, whole));
    }
    return tests;
  }

  private static void test(
      XMLStreamWriter xml, Test test, String suite, RepositoryPaths paths, Locale language)
      throws XMLStreamException {
    Finding finding = test.finding();
    String file = paths.name(finding.file());
    start(xml, 2, "testcase");
    attribute(xml, "classname", suite);
    attribute(xml, "name", test.name().in(language));
    attribute(xml, "file", file);
    if (finding.line() > 0) {
      attribute(xml, "line", finding.line());
    }
    if (test.end() == End.PASSED) {
      start(xml, 3, "system-out");
      xml.writeCharacters(legal(finding.text().in(language)));
    } else if (test.end() == End.SKIPPED) {
      start(xml, 3, "skipped");
      boolean reserved = finding.code().equals(Codes.RESERVATION);
      Text why = reserved ? finding.text() : PullRequestText.NO_RULE.of(finding.text());
      attribute(xml, "message", why.in(language));
    } else {
      start(xml, 3, test.end().name().toLowerCase(Locale.ROOT));
      attribute(xml, "type", finding.code());
      attribute(xml, "message", finding.text().in(language));
      xml.writeCharacters(legal(new Message(file, finding).text(language)));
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
