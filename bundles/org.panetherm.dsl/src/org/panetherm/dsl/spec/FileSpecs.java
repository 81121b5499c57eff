package org.panetherm.dsl.spec;

import static org.panetherm.dsl.spec.SpecText.*;
import static org.panetherm.model.assembly.AssemblyPackage.Literals.*;

/** The definitions of a file, a project's details and a study. */
final class FileSpecs extends SpecTable {
  FileSpecs() {
    row(GLAZ_FILE__IMPORTS, "import \"glazings.glaz\"");
    row(GLAZ_FILE__DEFINITIONS, "glazing Double { … }").as("glazing").from("EN 673");
    row(GLAZ_FILE__DEFINITIONS, "glass Bronze { … }").as("glass");
    row(GLAZ_FILE__DEFINITIONS, "window Office { … }").as("window");
    row(GLAZ_FILE__DEFINITIONS, "check Study { … }").as("check");
    row(GLAZ_FILE__DEFINITIONS, "module Cladding { … }").as("module");
    row(GLAZ_FILE__DEFINITIONS, "frame DarkTimber { … }").as("frame");
    row(GLAZ_FILE__DEFINITIONS, "site Darmstadt { … }").as("site");
    row(GLAZ_FILE__DEFINITIONS, "climate Winter { … }").as("climate");
    row(GLAZ_FILE__DEFINITIONS, "use Store { … }").as("use");
    row(GLAZ_FILE__DEFINITIONS, "room Studio { … }").as("room").from("VDI 6007-1");
    row(GLAZ_FILE__DEFINITIONS, "simulation Workday { … }").as("simulation").from("VDI 6007-1");
    row(GLAZ_FILE__DEFINITIONS, "study Facings { … }").as("study");
    row(GLAZ_FILE__DEFINITIONS, "project TownHall { … }").as("project");
    row(GLAZ_FILE__DEFINITIONS, "resistance ShortLoad { … }").as("resistance");
    row(GLAZ_FILE__DEFINITIONS, "material Masonry { … }").as("material");
    row(GLAZ_FILE__DEFINITIONS, "gas OwnArgon { … }").as("gas").from("EN 673");
    row(GLAZ_FILE__DEFINITIONS, "spacer Steel { … }").as("spacer");
    part(IMPORT__PATH, "import \"glazings.glaz\"");
    part(DEFINITION__NAME, "site Darmstadt");
    row(DEFINITION__SOURCE, "source \"Data sheet\"").byDefault(NONE).noEcho();
    row(PROJECT__TITLE, "title \"Town hall\"");
    row(PROJECT__REFERENCE, "reference \"26-014\"");
    row(PROJECT__CLIENT, "client \"The town\"");
    row(PROJECT__ADDRESS, "address \"Market 1\"");
    row(PROJECT__COMPANY, "company \"Glass Ltd\"");
    row(PROJECT__AUTHOR, "author \"A. Smith\"");
    row(PROJECT__REVIEWER, "reviewer \"B. Jones\"");
    row(PROJECT__DATE, "date \"4 March 2026\"");
    row(PROJECT__REVISION, "revision \"B\"");
    row(PROJECT__DESCRIPTION, "description \"New glazing.\"");
    row(STUDY__CHECK, "check Office").required();
    row(STUDY__VARIATIONS, "vary facing over E, S, W").named("input-to-vary").required();
    row(STUDY__THRESHOLD, "find threshold");
    row(STUDY__REGRESSION, "fit regression").from(REPORT_ON_REGRESSION);
    part(VARIATION__INPUT, "vary facing");
    part(VARIATION__VALUES, "over E, S, W");
    part(VARIATION__FROM, "from 10 %").named("start-of-range");
    part(VARIATION__TO, "to 60 %").named("end-of-range");
    part(VARIATION__STEP, "step 10 %");
  }
}
