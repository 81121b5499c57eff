package org.panetherm.report.internal;


import org.panetherm.analysis.schedule.RowLedger;
//@ RowCountText
/** What the text format and the document both say of a schedule. */
public final class Positions {
  private enum RowCountText implements Key {}

  private Positions() {}

  public static Text size(Position position) {
    return position.getWidth() == null || position.getHeight() == null
        ? Text.EMPTY
        : «SIZE¦{0} x {1}¦{0} x {1}».of(position.getWidth(), position.getHeight());
  }

  /** Such as "6 rows: 1 header row, 4 positions, 1 sum (A6)." Results of release 0.1 do not tell. */
  public static Text rows(RowCounts counts) {
    if (counts == null) {
      return Text.EMPTY;
    }
    List<Text> parts = new ArrayList<>();
    parts.add(«HEADERS¦{0} header {0|row|rows}¦{0} {0|Kopfzeile|Kopfzeilen}».of(counts.getHeaders()));
    parts.add(«POSITIONS¦{0} {0|position|positions}¦{0} {0|Position|Positionen}».of(counts.getPositions()));
    if (counts.getErrors() > 0) {
      parts.add(«ERRORS¦{0} {0|error|errors}¦{0} Fehler».of(counts.getErrors()));
    }
    for (SkippedRows skipped : counts.getSkipped()) {
      Key kind = switch (skipped.getKind()) {
        case TITLE -> «TITLES¦{0} {0|row|rows} above the header ({1})¦{0} {0|Zeile|Zeilen} über der Kopfzeile ({1})»;
        case HEADING -> «HEADINGS¦{0} {0|heading|headings} ({1})¦{0} {0|Überschrift|Überschriften} ({1})»;
        case SUM -> «SUMS¦{0} {0|sum|sums} ({1})¦{0} {0|Summe|Summen} ({1})»;
        case NOTE -> «NOTES¦{0} {0|note|notes} ({1})¦{0} {0|Notiz|Notizen} ({1})»;
        case HIDDEN_SHEET -> «HIDDEN¦{0} {0|row|rows} of a hidden sheet ({1})¦{0} {0|Zeile|Zeilen} eines ausgeblendeten Blatts ({1})»;
        case SHEET_WITHOUT_HEADER -> «HEADLESS¦{0} {0|row|rows} of a sheet without a header ({1})¦{0} {0|Zeile|Zeilen} eines Blatts ohne Kopfzeile ({1})»;
      };
      parts.add(kind.of(skipped.getCells().size(), RowLedger.firstOf(skipped.getCells())));
    }
    return «ALL¦{0} {0|row|rows}: {1}.¦{0} {0|Zeile|Zeilen}: {1}.».of(counts.getTotal(), parts);
  }
}
