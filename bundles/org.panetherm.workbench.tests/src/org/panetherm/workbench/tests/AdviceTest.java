package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.junit.jupiter.api.Test;
import org.panetherm.ui.editor.QuickFixes;

class AdviceTest extends EditorFixture {
  private static final String DARK = "glazing Double { pane 6 mm { absorptance 70 % } }\n";

  @Test
  void theFixOnAPaneGivesTheStatedUtilisation() throws Exception {
    Typist typist = open("a.glaz", DARK + CHECK);
    typist.caretAfter("pane 6");
    ICompletionProposal fix = await(typist, "Pane 1: heat-strengthened glass");
    fix.apply(typist.viewer().getDocument());
    typist.settle();
    assertTrue(typist.text().contains("{ absorptance 70 %  treatment heat-strengthened }"));
    String percent = fix.getDisplayString().replaceAll(".*, (\\d+ %).*", "$1");
    assertEquals("passes by EN16612, " + percent + " at pane 1", typist.mining("check Trial"));
    assertEquals(List.of(), proposals(typist));
  }

  @Test
  void aSlowMethodIsSearchedInTheBackgroundAndMendsAnImportedFile() throws Exception {
    var glass = write("glass.glaz", DARK);
    Typist typist =
        open(
            "a.glaz",
            IMPORTER.replace(
                "facing S", "facing S  situation cold  method 2D steady  accuracy draft"));
    Drive.await("the 2D verdict", () -> typist.mining("check Trial").startsWith("FAILS"));
    typist.caretAfter("check Tr");
    await(typist, "Find the least changes").apply(typist.viewer().getDocument());
    // The proposal has returned before there is an answer.
    assertTrue(proposals(typist).get(0).getDisplayString().startsWith("Find"));
    // Asking for proposals parses the text, which would take the processor from the search.
    Drive.await("the end of the search", () -> !isSearching());
    List<ICompletionProposal> found = proposals(typist);
    assertTrue(
        found.size() > 1,
        () ->
            "no remedies, but "
                + found.stream().map(ICompletionProposal::getDisplayString).toList());
    // The check leaves out the warm day.
    await(typist, "With reservations: Pane 1: toughened glass")
        .apply(typist.viewer().getDocument());
    assertTrue(glass.readString().contains("treatment toughened"));
    Drive.await(
        "the new verdict",
        () -> typist.mining("check Trial").startsWith("PASSED WITH RESERVATIONS"));
  }

  private static boolean isSearching() {
    return Stream.of(Job.getJobManager().find(null))
        .anyMatch(job -> job.getName().startsWith("Finding advice"));
  }

  private static ICompletionProposal await(Typist typist, String title) {
    Supplier<Optional<ICompletionProposal>> wanted =
        () ->
            proposals(typist).stream()
                .filter(one -> one.getDisplayString().startsWith(title))
                .findFirst();
    Drive.await(title, () -> wanted.get().isPresent());
    return wanted.get().orElseThrow();
  }

  private static List<ICompletionProposal> proposals(Typist typist) {
    var context =
        new TextInvocationContext(typist.viewer(), typist.viewer().getSelectedRange().x, 0);
    return List.of(new QuickFixes().computeQuickAssistProposals(context));
  }
}
