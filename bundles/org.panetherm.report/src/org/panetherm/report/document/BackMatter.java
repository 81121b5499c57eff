package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.panetherm.analysis.Version;
import org.panetherm.model.assembly.Project;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.text.Key;

/** The limits of scope, what identifies the calculation, and the place to sign. */
record BackMatter(Manuscript text, Dossier dossier) {
  private enum BackMatterText implements Key {
    ONLY_THESE_INPUTS,
    ONLY_A_DRAFT,
    ONLY_THERMAL,
    ONLY_SOUND_EDGES,
    ONLY_LISTED_THINGS,
    ONLY_THE_CENTRE,
    SCOPE,
    IDENTITY,
    VERSION,
    FINGERPRINT,
    SIGNATURES,
    DO_NOT_SIGN,
    MEND,
    PREPARED,
    CHECKED,
    DATE,
    STAMP
  }

  void write() {
    scope();
    // What is signed is named on the page of the signature.
    text.add(new Block.Together(true));
    identity();
    signatures();
    text.add(new Block.Together(false));
  }

  private void scope() {
    List<Key> limits = new ArrayList<>(List.of(BackMatterText.ONLY_THESE_INPUTS));
    if (dossier.hasStresses()) {
      limits.add(BackMatterText.ONLY_A_DRAFT);
      limits.add(BackMatterText.ONLY_THERMAL);
      limits.add(BackMatterText.ONLY_SOUND_EDGES);
      limits.add(BackMatterText.ONLY_LISTED_THINGS);
    }
    if (!dossier.subjects(SubjectKind.GLAZING).isEmpty()) {
      limits.add(BackMatterText.ONLY_THE_CENTRE);
    }
    text.chapter(BackMatterText.SCOPE);
    text.bullets(limits, "");
  }

  private void identity() {
    text.chapter(BackMatterText.IDENTITY);
    text.paragraph(BackMatterText.VERSION.of(Version.build()));
    List<Map.Entry<Object, String>> rows = new ArrayList<>();
    dossier.digests().forEach((file, digest) -> rows.add(Map.entry(dossier.name(file), digest)));
    rows.add(Map.entry(BackMatterText.FINGERPRINT, dossier.fingerprint()));
    text.plain(
        text.grid(rows)
            .text(HeadingText.INPUT, Map.Entry::getKey)
            .column("SHA-256", "digest", Map.Entry::getValue),
        "");
  }

  private void signatures() {
    text.chapter(BackMatterText.SIGNATURES);
    if (!dossier.isComplete()) {
      text.banner(BackMatterText.DO_NOT_SIGN, BackMatterText.MEND, "failed");
      return;
    }
    List<Block.Signature> fields =
        List.of(
            new Block.Signature(
                text.say(BackMatterText.PREPARED), dossier.detail(Project::getAuthor)),
            new Block.Signature(
                text.say(BackMatterText.CHECKED), dossier.detail(Project::getReviewer)));
    text.add(
        new Block.Signatures(
            fields, text.say(BackMatterText.DATE), text.say(BackMatterText.STAMP)));
  }
}
