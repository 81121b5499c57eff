package org.panetherm.ui.editor;

/** Lays the file out as the command line does. */
public final class Format extends EditorCommand {
  @Override
  protected void run(Target target) {
    target
        .session()
        .parse()
        .filter(document -> target.isWritable())
        .ifPresent(
            document -> {
              if (document.resource().structure().isWellFormed()) {
                Edits.apply(target.viewer(), document.format());
              } else {
                target.refuse("Mend the syntax errors before formatting.");
              }
            });
  }
}
