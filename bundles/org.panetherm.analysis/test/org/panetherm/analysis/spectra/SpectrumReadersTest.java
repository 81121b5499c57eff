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
import org.panetherm.glazing.optics.MeasuredGlass;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.glazing.optics.Spectrum;
import org.panetherm.glazing.optics.Weighting;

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

  private static String rows(String format, double nanometresPerUnit) {
    return IntStream.rangeClosed(3, 25)
        .mapToObj(i -> format.formatted(100 * i / nanometresPerUnit))
        .collect(Collectors.joining());
  }

  private static MeasuredGlass read(String text) {
    return Stream.of(new OpticsText(), new IgdbJson())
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
        Arguments.of(CSV.replace("\n300.0", "\n380.0"), "Line 2: The spectrum runs from 380 nm"),
        Arguments.of(CSV.replace(",T,", ",T (%),"), "Line 1: No value under 'T (%)' exceeds 1"),
        Arguments.of(CSV.replace("_nm", "_um"), "Line 2: The wavelengths should be in µm"),
        Arguments.of(
            OPTICS.replace("Microns", "Nanometers"), "Line 6: The wavelengths should be in nm"),
        Arguments.of(CSV.replace("0.8,", "80,"), "Line 2: At 300 nm, 80 is more than 1"),
        Arguments.of(
            CSV.replace("\n500.0,0.8", "\n500.0,0.92"),
            "Line 4: At 500 nm, transmittance and back reflectance sum to 101 %"),
        Arguments.of(
            CSV.replace("\n500.0,0.8", "\n500.0,-0.1"),
            "Line 4: At 500 nm, the transmittance must"),
        Arguments.of(
            CSV.substring(0, CSV.indexOf("800.0")),
            "Line 6: The spectrum runs from 300 nm to 700 nm"),
        Arguments.of(CSV.replace("\n500.0", "\n# 500.0"), "Line 5: Rows are missing"),
        Arguments.of(CSV.replace("\n500.0", "\n#N/A"), "Line 4: '#N/A' is not a number"),
        Arguments.of(
            JSON.replace("0.5, \"T\": 0.8", "0.5, \"T\": NaN"),
            "Line 6: This is not the JSON of one IGDB product, at $.spectral_data.spectral_data[2].T."),
        Arguments.of(CSV.replace("\n500.0", "\n400.0"), "Line 4: 400 nm was given in line 3"),
        Arguments.of(CSV.replace("\n500.0,0.8", "\n500.0,NaN"), "Line 4: 'NaN' is not a number"),
        Arguments.of(CSV.replace('.', ','), "Line 2: This row has 8 values"),
        Arguments.of(CSV.substring(CSV.indexOf("300")), "Line 1: No header"),
        Arguments.of(
            OPTICS + "{ Coated Side: Front }", "Line 29: The coated side is 'front', but line 4"),
        Arguments.of(
            JSON.replace("{\"subtype", "{\"coated_side\": \"Neither\", \"subtype"),
            "Line 1: The coated side is 'neither', but line 2"),
        Arguments.of(OPTICS + "{ Thickness } 6", "Line 29: This was stated before"),
        Arguments.of(
            "wl,T,T diffuse,Rf,Rb\n" + rows("%s,0.5,0.3,0.07,0.09\n", 1),
            "Line 2: 'T' may or may not include"),
        Arguments.of(OPTICS.replace("TIR=0", "TIR=0.3"), "Line 3: This layer passes"),
        Arguments.of(OPTICS.replace("0.84", "84"), "Line 4: An emissivity"),
        Arguments.of(OPTICS.replace("3.9", "0.0039"), "Line 2: No glass"),
        Arguments.of(JSON.replace("0.5, \"T\": 0.8", "0.5, \"T\": 80"), "Line 6: At 500 nm"),
        Arguments.of(
            JSON.replace("0.5, \"T\": 0.8", "0.5, \"T\": null"),
            "Line 6: $.spectral_data.spectral_data[2] needs"),
        Arguments.of(JSON.substring(0, JSON.indexOf("0.5,")), "Line 6: This is not the JSON"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("mistakes")
  void namesTheLine(String text, String start) {
    String message = assertThrows(CalculationException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith(start), message);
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
        Arguments.of(CSV.replace("\n500.0,0.8", "\n500.0,0.918"), "most in line 4, by 0.8 %"),
        Arguments.of(CSV.replace("\n300.0,0.8", "\n300.0,-0.001"), "most in line 2, by 0.1 %"),
        Arguments.of(
            "{ Thickness } 4\n" + rows("%s 0.5 0.3 0.5 0.2 0.04 0.03 0.1 0.15\n", 1000),
            "differ in transmittance"),
        Arguments.of(
            mirror + "{ Coated Side: Front }", "line 29 contradicts the emissivities in line 4"),
        Arguments.of(
            mirror.replace("4E-02", "0.84") + "{ Coated Side: Back }", "in line 4 show none"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("flaws")
  void usesWhatCanBeTrustedAndNamesTheLine(String text, String words) {
    assertTrue(read(text).warnings().toString().contains(words), read(text).warnings().toString());
  }
}
