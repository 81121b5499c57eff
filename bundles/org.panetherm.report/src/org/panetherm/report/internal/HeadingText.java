package org.panetherm.report.internal;


//@ HeadingText
/** Headings that the text format and the document share. */
public enum HeadingText implements Key {}
/*«GLASS¦Glass¦Glas»«PANE¦Pane¦Scheibe»«PART¦Part¦Teil»«KIND¦Kind¦Art»«GLAZING¦Glazing¦Verglasung»«BUILD_UP¦Build-up¦Aufbau»«POSITION¦Position¦Position»«SIZE¦Size\nmm¦Maße\nmm»
«METHOD¦Method¦Verfahren»«FACING¦Facing¦Richtung»«SITUATION¦Situation¦Situation»«DAY¦Day¦Tag»«CLIMATE¦Climate¦Klima»«IRRADIANCE¦Irradiance\nW/m²¦Einstrahlung\nW/m²»«AIR¦Air\n°C¦Luft\n°C»
«STRESS¦Stress¦Spannung»«LIMIT¦Limit¦Grenzwert»«UTILISATION¦Utilisation¦Ausnutzung»«VERDICT¦Verdict¦Nachweis»«LOWEST¦Lowest¦Tiefstwert»«HIGHEST¦Highest¦Höchstwert»«QUANTITY¦Quantity¦Größe»
«AROUND_UNIT¦Around a unit of¦Um eine Verglasung von»«INPUT¦Input¦Eingabe»«INPUTS¦Inputs¦Eingaben»«WARNINGS¦Warnings¦Warnungen»«ASSUMPTIONS¦Assumptions¦Annahmen»«RESERVATIONS¦Reservations¦Vorbehalte»«CHECK¦Check {0}¦Nachweis {0}»*/
