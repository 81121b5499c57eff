package org.panetherm.analysis.schedule;

import java.util.List;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** What a schedule can say of a position, and the headers that mean it, folded to letters. */
public enum ScheduleColumn implements Key {
  POSITION(
      "position pos posnr posno positionsnummer positionsnr positionno positionnumber positionid glasposition",
      "nr no nummer number id mark ref reference item name bezeichnung kennung lfdnr",
      ""),
  GLAZING(
      "glazing glazingtype glasstype buildup glassbuildup makeup verglasung verglasungstyp glasaufbau glastyp aufbau",
      "glass glas glasart type typ",
      "glazing verglasung aufbau glastyp glasstype"),
  WIDTH("width glasswidth panewidth breite glasbreite scheibenbreite", "w b", "width breite"),
  HEIGHT("height glassheight paneheight hoehe hohe glashoehe scheibenhoehe", "h", "height hoehe"),
  SIZE(
      "size glasssize dimension dimensions wxh widthxheight groesse abmessung abmessungen masse glasmass glasmasse bxh breitexhoehe",
      "",
      "size dimension groesse abmessung"),
  FACING(
      "facing orientation azimuth ausrichtung orientierung himmelsrichtung azimut",
      "direction aspect richtung",
      "facing orient azimut richtung");

  private final List<String> names;
  private final List<String> vagueNames;
  private final List<String> stems;

  ScheduleColumn(String names, String vagueNames, String stems) {
    this.names = words(names);
    this.vagueNames = words(vagueNames);
    this.stems = words(stems);
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }

  /** 2 for a header that surely means this, 1 for one that does if none is surer, else 0. */
  int fit(String header) {
    return names.contains(header) ? 2 : vagueNames.contains(header) ? 1 : 0;
  }

  boolean resembles(String header) {
    return stems.stream().anyMatch(header::contains);
  }

  boolean isLength() {
    return this == WIDTH || this == HEIGHT || this == SIZE;
  }

  Text text() {
    return of();
  }

  /** A title that means it. */
  String title() {
    return code();
  }
}
