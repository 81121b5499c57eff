package org.panetherm.analysis.spectra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.messages.GlazingErrorText;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.glazing.optics.MeasuredGlass;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.glazing.optics.Spectrum;
import org.panetherm.glazing.optics.Weighting;
import org.panetherm.text.Text;

/** The three formats, on a grey glass whose values are known. */
class SpectrumReadersTest {
  private static final String CSV =
      "wavelength_nm,T,R_front,R_back\n" + rows("%s,0.8,0.07,0.09\n", 1);
  private static final String OPTICS =
      """
      { Units, Wavelength Units } SI Microns
      { Thickness } 3.9
      { IR Transmittance } TIR=0
      { Emissivity, front back } Emis= 0.84 4E-02
      { Type: Coated }
      """
          + rows("%s\t0.8  0.07 0.09\n", 1000);
  private static final String JSON =
      """
      {"subtype": "coated-glass",
       "measured_data": {"thickness": 3.9, "tir_back": null, "emissivity_front": 0.84, "emissivity_back": 0.04},
       "spectral_data": {"spectral_data": [
      """
          + rows("{\"Rb\": 0.09, \"wavelength\": %s, \"T\": 0.8, \"Rf\": 0.07},\n", 1000)
              .replaceFirst(",\n$", "]}}");

  private static final String THIRD_ROW = "$.spectral_data.spectral_data[2]";

  private static Text nm(int wavelength) {
    return Text.spaced(wavelength, "nm");
  }

  private static String rows(String format, double nanometresPerUnit) {
    return IntStream.rangeClosed(3, 25)
        .mapToObj(i -> format.formatted(100 * i / nanometresPerUnit))
        .collect(Collectors.joining());
  }

  private static MeasuredGlass read(String text) {
    return Stream.of(new OpticsFileReader(), new IgdbJson())
        .filter(reader -> reader.accepts("glass", text))
        .findFirst()
        .orElse(new SpectrumCsv())
        .read(text);
  }

  static List<String> spellings() {
    return List.of(
        CSV,
        OPTICS,
        JSON,
        OPTICS.replace('.', ','),
        CSV + "\u001A",
        "wavelength;T;Rf;Rb\n[nm];%;-;\n" + rows("%s;80;0.07;0.09\n", 1),
        "A title\r\n\r\n"
            + CSV.replace(',', ';').replace('.', ',').replace("\n", ";\r\n")
            + ";;;\r\n",
        "\"Rb\",\"Wavelength (µm)\",Rf,T,Note\n" + rows("0.09,%s,\"0,07\",0.8,x\n", 1000),
        "wavelength\tT [%]\tRf\tRb\n" + rows("%s\t80\t7 %%\t0.09\n", 1));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsTheSameGlass(String text) {
    Spectrum spectrum = read(text).spectrum();
    assertEquals(23, spectrum.samples().size());
    assertEquals(new Shares(0.8, 0.07, 0.09), spectrum.at(Weighting.Band.SOLAR, 550e-9));
  }

  @Test
  void readsTheHeaders() {
    for (MeasuredGlass glass : List.of(read(OPTICS), read(JSON))) {
      assertEquals(0.0039, glass.thickness().orElseThrow(), 1e-12);
      assertEquals(0.84, glass.frontEmissivity().orElseThrow());
      assertEquals(0.04, glass.backEmissivity().orElseThrow());
      assertTrue(glass.layered());
    }
  }

  static List<Arguments> mistakes() {
    return List.of(
        Arguments.of(
            CSV.replace("\n300.0", "\n380.0"),
            2,
            SpectrumFileText.RANGE_TOO_SHORT.of(nm(380), nm(2500))),
        Arguments.of(
            CSV.replace(",T,", ",T (%),"), 1, SpectrumFileText.SHARES_UNDER_PERCENT.of("'T (%)'")),
        Arguments.of(
            CSV.replace("_nm", "_um"),
            2,
            SpectrumFileText.WAVELENGTHS_IN_OTHER_UNIT.of("µm", 300, 2500)),
        Arguments.of(
            OPTICS.replace("Microns", "Nanometers"),
            6,
            SpectrumFileText.WAVELENGTHS_IN_OTHER_UNIT.of("nm", 0.3, 2.5)),
        Arguments.of(
            CSV.replace("0.8,", "80,"), 2, SpectrumFileText.SHARE_ABOVE_ONE.of(nm(300), 80)),
        Arguments.of(
            CSV.replace("\n500.0,0.8", "\n500.0,0.92"),
            4,
            SpectrumFileText.AT_WAVELENGTH.of(nm(500), GlazingErrorText.BACK_SUM_TOO_HIGH.of(101))),
        Arguments.of(
            CSV.replace("\n500.0,0.8", "\n500.0,-0.1"),
            4,
            SpectrumFileText.AT_WAVELENGTH.of(
                nm(500), GlazingErrorText.NOT_A_SHARE.of(ParameterText.TRANSMITTANCE, -10))),
        Arguments.of(
            CSV.substring(0, CSV.indexOf("800.0")),
            6,
            SpectrumFileText.RANGE_TOO_SHORT.of(nm(300), nm(700))),
        Arguments.of(
            CSV.replace("\n500.0", "\n# 500.0"),
            5,
            SpectrumFileText.ROWS_MISSING.of(nm(400), nm(600))),
        Arguments.of(
            CSV.replace("\n500.0", "\n#N/A"), 4, SpectrumFileText.NOT_A_NUMBER.of("'#N/A'")),
        Arguments.of(
            JSON.replace("0.5, \"T\": 0.8", "0.5, \"T\": NaN"),
            6,
            SpectrumFileText.NOT_IGDB_JSON.of(THIRD_ROW + ".T")),
        Arguments.of(
            CSV.replace("\n500.0", "\n400.0"),
            4,
            SpectrumFileText.WAVELENGTH_GIVEN_TWICE.of(nm(400), 3)),
        Arguments.of(
            CSV.replace("\n500.0,0.8", "\n500.0,NaN"),
            4,
            SpectrumFileText.NOT_A_NUMBER.of("'NaN'")),
        Arguments.of(CSV.replace('.', ','), 2, SpectrumFileText.VALUES_MISCOUNTED.of(8, 4)),
        Arguments.of(
            CSV.substring(CSV.indexOf("300")),
            1,
            SpectrumFileText.HEADER_MISSING.of("'wavelength_nm,T,R_front,R_back'")),
        Arguments.of(
            OPTICS + "{ Coated Side: Front }", 29, SpectrumFileText.BACK_NOT_COATED.of("front", 4)),
        Arguments.of(
            JSON.replace("{\"subtype", "{\"coated_side\": \"Neither\", \"subtype"),
            1,
            SpectrumFileText.BACK_NOT_COATED.of("neither", 2)),
        Arguments.of(OPTICS + "{ Thickness } 6", 29, SpectrumFileText.STATED_TWICE.of()),
        Arguments.of(
            "wl,T,T diffuse,Rf,Rb\n" + rows("%s,0.5,0.3,0.07,0.09\n", 1),
            2,
            SpectrumFileText.DIRECT_OR_TOTAL.of("'T'", "'T diffuse'")),
        Arguments.of(
            OPTICS.replace("TIR=0", "TIR=0.3"), 3, SpectrumFileText.PASSES_THERMAL_RADIATION.of()),
        Arguments.of(
            OPTICS.replace("0.84", "84"), 4, SpectrumFileText.IMPOSSIBLE_EMISSIVITY.of(84)),
        Arguments.of(
            OPTICS.replace("3.9", "0.0039"), 2, SpectrumFileText.IMPOSSIBLE_THICKNESS.of(0.0039)),
        Arguments.of(
            JSON.replace("0.5, \"T\": 0.8", "0.5, \"T\": 80"),
            6,
            SpectrumFileText.SHARE_ABOVE_ONE.of(nm(500), 80)),
        Arguments.of(
            JSON.replace("0.5, \"T\": 0.8", "0.5, \"T\": null"),
            6,
            SpectrumFileText.KEYS_MISSING.of(THIRD_ROW)),
        Arguments.of(
            JSON.substring(0, JSON.indexOf("0.5,")),
            6,
            SpectrumFileText.NOT_IGDB_JSON.of(THIRD_ROW + ".wavelength")));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("mistakes")
  void namesTheLine(String text, int line, Text fault) {
    assertEquals(
        SpectrumFileText.IN_LINE.of(line, fault),
        assertThrows(CalculationException.class, () -> read(text)).text());
  }

  private static final String PARTS =
      "{\"w\": \"%s\", \"specular\": {\"tf\": \"0.5\", \"tb\": null, \"rf\": \"0.04\", \"rb\": 0.04}, \"diffuse\": {\"tf\": \"0.3\", \"tb\": \"\", \"rf\": \"0.03\", \"rb\": \"0.05\"}},\n";

  static List<String> scattering() {
    String block =
        "{\"wavelength_data\": ["
            + rows(PARTS, 1000).replaceFirst(",\n$", "], \"incidence_angle\": 0}");
    return List.of(
        "{ Thickness } 4\n" + rows("%s 0.5 0.3 0.6 0.2 0.04 0.03 0.04 0.05\n", 1000),
        "wl,T direct,T diffuse,Rf total,Rf diffuse,Rb\n" + rows("%s,0.5,0.3,0.07,0.03,0.09\n", 1),
        "{\"physical_properties\": {\"optical_properties\": {\"optical_data\": {\"angle_blocks\": ["
            + block.replace("\"0.3\", \"tb", "\"0.1\", \"tb").replace("angle\": 0", "angle\": 60")
            + ", "
            + block
            + "]}}}}");
  }

  @ParameterizedTest
  @MethodSource("scattering")
  void directAndDiffusePartsAddUp(String text) {
    Shares shares = read(text).spectrum().at(Weighting.Band.SOLAR, 550e-9);
    assertEquals(0.8, shares.transmittance(), 1e-12);
    assertEquals(0.07, shares.frontReflectance(), 1e-12);
    assertEquals(0.09, shares.backReflectance(), 1e-12);
    assertEquals(List.of(), read(text).warnings());
  }

  @Test
  void theHeaderTellsTheOrderOfTheEmissivities() {
    assertEquals(
        0.04, read(OPTICS.replace("front back", "back front")).frontEmissivity().orElseThrow());
  }

  static List<Arguments> flaws() {
    String mirror = OPTICS.replace("2.5\t0.8  0.07 0.09", "2.5 0.1 0.5 0.85");
    return List.of(
        Arguments.of(
            CSV.replace("\n500.0,0.8", "\n500.0,0.918"),
            SpectrumFileText.NOISE_CUT_OFF.of(1, 4, 0.8)),
        Arguments.of(
            CSV.replace("\n300.0,0.8", "\n300.0,-0.001"),
            SpectrumFileText.NOISE_CUT_OFF.of(1, 2, 0.1)),
        Arguments.of(
            "{ Thickness } 4\n" + rows("%s 0.5 0.3 0.5 0.2 0.04 0.03 0.1 0.15\n", 1000),
            SpectrumFileText.TRANSMITTANCES_DIFFER.of(2, 10)),
        Arguments.of(
            mirror + "{ Coated Side: Front }", SpectrumFileText.COATED_SIDE_OVERRULED.of(29, 4)),
        Arguments.of(
            mirror.replace("4E-02", "0.84") + "{ Coated Side: Back }",
            SpectrumFileText.MIRROR_WITHOUT_LOW_EMISSIVITY.of(29, 4)));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("flaws")
  void usesWhatCanBeTrustedAndNamesTheLine(String text, Text warning) {
    assertEquals(List.of(warning), read(text).warnings());
  }
}
