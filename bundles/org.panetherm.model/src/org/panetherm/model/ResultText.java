package org.panetherm.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.model.results.ResultsPackage.Literals;
import org.panetherm.text.Text;

/**
 * What results say in words, for any language. Each of these attributes holds English, as released
 * programs expect it, and has a keyed twin. Where the twin is missing or says something else, as in
 * the stored results of another build, the English is given.
 */
public enum ResultText {
  TITLE(Literals.SUBJECT_RESULT__TITLE),
  ASSUMPTIONS(Literals.SUBJECT_RESULT__ASSUMPTIONS),
  WARNINGS(Literals.SUBJECT_RESULT__WARNINGS),
  POSITION_PROBLEM(Literals.POSITION__PROBLEM),
  POSITION_WARNINGS(Literals.POSITION__WARNINGS),
  INPUT_NAME(Literals.INPUT__NAME),
  INPUT_TEXT(Literals.INPUT__TEXT),
  METHOD(Literals.CASE_RESULT__METHOD),
  FACING(Literals.CASE_RESULT__FACING),
  SITUATION(Literals.CASE_RESULT__SITUATION),
  DESCRIPTION(Literals.PANE_RESULT__DESCRIPTION),
  DERIVATION(Literals.ASSESSMENT__DERIVATION),
  SHADOW(Literals.SPOT__SHADOW),
  SECTION_TITLE(Literals.GEOMETRY__TITLE),
  SECTION_SUBTITLE(Literals.GEOMETRY__SUBTITLE),
  BEHIND(Literals.GEOMETRY__BEHIND),
  PIECE_NAME(Literals.SECTION_PIECE__NAME),
  PIECE_DETAIL(Literals.SECTION_PIECE__DETAIL),
  COVER_NAME(Literals.COVER__NAME),
  STUDY_NOTES(Literals.STUDY_RESULT__NOTES),
  VARIANT_METHOD(Literals.VARIANT_PANE__METHOD),
  VARIANT_FACING(Literals.VARIANT_PANE__FACING),
  VARIANT_SITUATION(Literals.VARIANT_PANE__SITUATION),
  VARIANT_ERRORS(Literals.VARIANT__ERRORS),
  VARIANT_WARNINGS(Literals.VARIANT__WARNINGS),
  REASON(Literals.RESERVATION__REASON),
  REMEDY(Literals.RESERVATION__REMEDY);

  private final EAttribute english;
  private final EStructuralFeature keyed;

  ResultText(EAttribute english) {
    this.english = english;
    String name = english.getName();
    keyed =
        english
            .getEContainingClass()
            .getEStructuralFeature(
                "keyed" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
  }

  /** The text of a single attribute; {@link Text#EMPTY} if it is not set. */
  public Text of(EObject result) {
    return trusted(result.eGet(keyed), result.eGet(english));
  }

  /** The texts of a list. */
  public List<Text> allOf(EObject result) {
    List<?> sentences = (List<?>) result.eGet(english);
    List<?> texts = (List<?>) result.eGet(keyed);
    List<Text> all = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      all.add(trusted(i < texts.size() ? texts.get(i) : null, sentences.get(i)));
    }
    return all;
  }

  public void set(EObject result, Text text) {
    result.eSet(english, text.english());
    result.eSet(keyed, text);
  }

  public void setAll(EObject result, Collection<? extends Text> texts) {
    result.eSet(english, Text.english(texts));
    result.eSet(keyed, List.copyOf(texts));
  }

  /** Appends to a list. */
  public void addAll(EObject result, Collection<? extends Text> texts) {
    List<Text> all = allOf(result);
    all.addAll(texts);
    setAll(result, all);
  }

  private static Text trusted(Object keyed, Object english) {
    if (english == null) {
      return Text.EMPTY;
    }
    return keyed instanceof Text text && text.english().equals(english) ? text : Text.of(english);
  }
}
