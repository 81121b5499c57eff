package org.panetherm.ide;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.names.Names;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.dsl.syntax.TolerantOutline;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.dsl.units.UnitReader;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Quantity;

/** A parsed file with its sketch: what every service starts from. */
public record Source(GlazResource file, String text, TolerantOutline sketch) {
  public static Source of(GlazResource file) {
    return new Source(file, file.text(), file.structure().sketch());
  }

  public static Span span(Term term) {
    return between(term.start(), term.end());
  }

  public static Span span(Statement statement) {
    return between(statement.start(), statement.end());
  }

  public static Span head(Statement statement) {
    List<Term> head = statement.head();
    return between(statement.start(), head.get(head.size() - 1).end());
  }

  public static Span between(int start, int end) {
    return new Span(start, end - start);
  }

  public String text(Span span) {
    return text.substring(span.offset(), span.end());
  }

  /** Returns a stretch with single blanks in place of all its white space. */
  public String inOneLine(Span span) {
    return text(span).replaceAll("\\s+", " ");
  }

  public Edit edit(int start, int end, String replacement) {
    return new Edit(file.path(), between(start, end), replacement);
  }

  /** Returns the text as those of the edits that concern this file leave it. */
  public String after(List<Edit> edits) {
    return Rewrite.after(file.path(), text, edits);
  }

  int lineStart(int offset) {
    return Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
  }

  public boolean isOneLine(int start, int end) {
    return lineStart(end) <= start;
  }

  public String lineEnd() {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }

  /** Returns the blanks that begin the line of an offset. */
  public String indent(int offset) {
    return text.substring(lineStart(offset), offset).replaceFirst("(?s)[^ \t].*", "");
  }

  /** Returns the end of a line comment that follows an offset, or else the offset. */
  public int behindComment(int offset) {
    Matcher comment =
        Pattern.compile("[ \t]*//[^\r\n]*").matcher(text).region(offset, text.length());
    return comment.lookingAt() ? comment.end() : offset;
  }

  /** Removes a stretch with the blanks before it, and its line if nothing else stands there. */
  public Edit removal(Span span) {
    int line = lineStart(span.offset());
    String before = text.substring(line, span.offset());
    Matcher rest =
        Pattern.compile("[ \t]*(\r\n|\r|\n)?").matcher(text).region(span.end(), text.length());
    if (before.isBlank() && rest.lookingAt()) {
      return edit(rest.group(1) == null ? span.offset() : line, rest.end(), "");
    }
    boolean joins = span.end() < text.length() && !Character.isWhitespace(text.charAt(span.end()));
    return edit(line + before.stripTrailing().length(), span.end(), joins ? " " : "");
  }

  /** Puts a property at the end of a statement's block, in the style of that block. */
  public Edit insertion(Statement statement, String property) {
    if (!statement.hasBlock()) {
      return edit(statement.end(), statement.end(), " { " + property + " }");
    }
    List<Statement> children = statement.children();
    Statement last = children.isEmpty() ? null : children.get(children.size() - 1);
    int end = last == null ? statement.terms().get(statement.head().size()).end() : last.end();
    if (isOneLine(end, statement.end())) {
      return edit(
          end,
          end,
          (last == null ? " " : "  ") + property + (text.startsWith("}", end) ? " " : ""));
    }
    boolean alike = last != null && !isOneLine(statement.start(), last.start());
    String indent = alike ? indent(last.start()) : indent(statement.start()) + "    ";
    int place = behindComment(end);
    return edit(place, place, lineEnd() + indent + property);
  }

  public Names names() {
    return file.sources().names();
  }

  /** Returns the name of a definition as a reference to it must be written. */
  public String spell(EClass kind, String name) {
    // A gas begins its property, where a keyword is no name and a unit joins the one before it.
    boolean misread =
        kind == Literals.GAS && (sketch.isReserved(name) || UnitReader.end(name, 0) > 0);
    return misread ? '"' + name + '"' : ValueConverters.written(name);
  }

  /** Returns the innermost element that is written as a statement around an offset. */
  public Optional<EObject> elementAt(int offset) {
    EObject found = null;
    List<? extends EObject> candidates = file.model().eContents();
    while (true) {
      Optional<? extends EObject> inner =
          candidates.stream()
              .filter(element -> isStatementAround(element, offset))
              .reduce((left, right) -> right);
      if (inner.isEmpty()) {
        return Optional.ofNullable(found);
      }
      found = inner.get();
      candidates = found.eContents();
    }
  }

  private static boolean isStatementAround(EObject element, int offset) {
    INode node = NodeModelUtils.getNode(element);
    return !(element instanceof Quantity)
        && node != null
        && node.getOffset() <= offset
        && offset <= node.getEndOffset();
  }
}
