package org.panetherm.ui.editor;

import java.util.Objects;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.panetherm.ide.Colouring;
import org.panetherm.ide.Token;

/** Indents after an opening brace and closes it, and aligns a closing brace with its block. */
public final class AutoIndent implements IAutoEditStrategy {
  private static final String STEP = "    ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if ("\t".equals(command.text)) {
      command.text = STEP;
    } else if ("}".equals(command.text)) {
      align(code(document.get()), command);
    } else if (TextUtilities.equals(
            document.getLegalLineDelimiters(), Objects.toString(command.text, ""))
        >= 0) {
      breakLine(document.get(), command);
    }
  }

  /** The white space that begins the line of an offset, as far as that offset. */
  static String indentAt(String text, int offset) {
    String line = lineBefore(text, offset);
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  private static void breakLine(String text, DocumentCommand command) {
    String code = code(text);
    String newLine = command.text + indentAt(text, command.offset);
    command.text = newLine;
    if (!lineBefore(code, command.offset).stripTrailing().endsWith("{")) {
      return;
    }
    command.text += STEP;
    String rest = text.substring(command.offset + command.length).lines().findFirst().orElse("");
    boolean closesHere = rest.stripLeading().startsWith("}");
    boolean unclosed =
        code.chars().filter(c -> c == '{').count() > code.chars().filter(c -> c == '}').count();
    command.length += rest.length() - rest.stripLeading().length();
    if (closesHere || rest.isBlank() && unclosed) {
      command.caretOffset = command.offset + command.text.length();
      command.shiftsCaret = false;
      command.text += newLine + (closesHere ? "" : "}");
    }
  }

  private static void align(String code, DocumentCommand command) {
    String before = lineBefore(code, command.offset);
    int depth = 1;
    for (int i = command.offset - 1; before.isBlank() && i >= 0; i--) {
      if (code.charAt(i) == '}') {
        depth++;
      } else if (code.charAt(i) == '{' && --depth == 0) {
        command.offset -= before.length();
        command.length += before.length();
        command.text = indentAt(code, i) + "}";
        return;
      }
    }
  }

  private static String lineBefore(String text, int offset) {
    int lineBreak =
        Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1));
    return text.substring(lineBreak + 1, offset);
  }

  /** The text with its comments and strings masked, since their braces do not count. */
  private static String code(String text) {
    char[] code = text.toCharArray();
    for (Token token : Colouring.tokens(text)) {
      if (token.kind() == Token.Kind.COMMENT || token.kind() == Token.Kind.STRING) {
        for (int i = token.span().offset(); i < token.span().end(); i++) {
          code[i] = Character.isWhitespace(code[i]) ? code[i] : '_';
        }
      }
    }
    return new String(code);
  }
}
