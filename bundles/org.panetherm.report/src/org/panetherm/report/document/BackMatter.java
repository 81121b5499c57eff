package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.panetherm.analysis.Version;
import org.panetherm.model.assembly.Project;
import org.panetherm.model.results.SubjectKind;

/** The limits of scope, what identifies the calculation, and the place to sign. */
record BackMatter(Manuscript text, Dossier dossier) {
  void write() {
    scope();
    // What is signed is named on the page of the signature.
    text.add(new Block.Together(true));
    identity();
    signatures();
    text.add(new Block.Together(false));
  }

  private void scope() {
    Wording words = text.words;
    List<String> limits = new ArrayList<>();
    limits.add(
        words.say(
            "The results hold for the inputs and assumptions in this report, and for nothing else. They are calculated, not measured.",
            "Die Ergebnisse gelten nur für die Eingaben und Annahmen dieses Berichts. Sie sind berechnet, nicht gemessen."));
    if (dossier.hasStresses()) {
      limits.addAll(
          List.of(
              words.say(
                  "The method is a draft, not a published standard. It covers rectangular, vertical insulating glass without blinds in the gap (16.2). Where a check goes beyond that, its assumptions say how.",
                  "Das Verfahren ist ein Normentwurf, keine veröffentlichte Norm. Es gilt für rechteckige Vertikalverglasungen aus Mehrscheibenisolierglas ohne Verschattungselemente im Scheibenzwischenraum (16.2). Geht ein Nachweis darüber hinaus, so nennen es seine Annahmen."),
              words.say(
                  "Only thermally induced stress is checked, without a partial factor on the action. Wind, snow, self-weight, impact and the pressure in the gaps are neither checked nor combined with it.",
                  "Nachgewiesen wird allein die thermisch induzierte Spannung, ohne Teilsicherheitsbeiwert auf der Einwirkungsseite. Wind, Schnee, Eigengewicht, Stoß und Klimalasten im Scheibenzwischenraum sind weder nachgewiesen noch überlagert."),
              words.say(
                  "The draft gives no resistance. The limit follows the rule that each check names, and presumes an undamaged edge of the stated quality.",
                  "Der Normentwurf regelt keinen Widerstand. Der Grenzwert folgt der im Nachweis genannten Regel und setzt eine unbeschädigte Kante der angegebenen Qualität voraus."),
              words.say(
                  "Films, stickers, blinds, furniture and heaters count only where the inputs list them. If any is added later, the glass must be checked again.",
                  "Folien, Aufkleber, Behänge, Möbel und Heizkörper sind nur erfasst, soweit die Eingaben sie nennen. Kommen sie später hinzu, ist das Glas erneut nachzuweisen.")));
    }
    if (!dossier.subjects(SubjectKind.GLAZING).isEmpty()) {
      limits.add(
          words.say(
              "The U value of a glazing holds for the centre of the glass, without the edge seal and the frame.",
              "Der U-Wert einer Verglasung gilt für die Glasmitte, ohne Randverbund und Rahmen."));
    }
    text.chapter(words.say("Limits of scope", "Grenzen der Anwendung"));
    text.bullets(limits, "");
  }

  private void identity() {
    Wording words = text.words;
    text.chapter(words.say("Version and fingerprint", "Version und Prüfsumme"));
    text.paragraph(
        words.say(
            "Calculated with Panetherm %s. The fingerprint changes with any change to an input file. Its first digits stand at the foot of each printed page.",
            "Berechnet mit Panetherm %s. Die Prüfsumme ändert sich mit jeder Änderung einer Eingabedatei. Ihre ersten Stellen stehen am Fuß jeder Druckseite.",
            Version.build()));
    List<Map.Entry<String, String>> rows = new ArrayList<>();
    dossier.digests().forEach((file, digest) -> rows.add(Map.entry(dossier.name(file), digest)));
    rows.add(
        Map.entry(
            words.say("Fingerprint of all inputs", "Prüfsumme aller Eingaben"),
            dossier.fingerprint()));
    text.plain(
        new Grid<>(rows)
            .text(words.say("Input", "Eingabe"), Map.Entry::getKey)
            .column("SHA-256", "digest", Map.Entry::getValue, row -> ""),
        "");
  }

  private void signatures() {
    Wording words = text.words;
    text.chapter(words.say("Signatures", "Unterschriften"));
    if (!dossier.isComplete()) {
      text.add(
          new Block.Banner(
              words.say("Not to be signed", "Nicht zur Unterschrift"),
              words.say(
                  "Mend the errors listed in chapter 1, and write the report again.",
                  "Die Fehler aus Kapitel 1 sind zu beheben; danach ist der Bericht neu zu erstellen."),
              "failed"));
      return;
    }
    text.add(
        new Block.Signatures(
            List.of(
                new Block.Signature(
                    words.say("Prepared by", "Aufgestellt"), dossier.detail(Project::getAuthor)),
                new Block.Signature(
                    words.say("Checked by", "Geprüft"), dossier.detail(Project::getReviewer))),
            words.say("Place and date", "Ort und Datum"),
            words.say("Signature and stamp", "Unterschrift und Stempel")));
  }
}
