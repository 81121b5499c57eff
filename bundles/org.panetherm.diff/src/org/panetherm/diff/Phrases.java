package org.panetherm.diff;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Pane;

/** Names elements and their properties with the words of the grammar and of the user's file. */
final class Phrases {
  private Phrases() {}

  /** Such as "Glazing Triple". */
  static String title(Definition definition) {
    return Words.capitalised(Words.keyword(definition.eClass())) + " " + definition.getName();
  }

  /** As written, on one line and without comments. */
  static String text(EObject element) {
    return NodeModelUtils.getTokenText(NodeModelUtils.getNode(element));
  }

  /** Up to the block, such as "coating on 3". */
  static String head(EObject element) {
    return text(element).replaceFirst("(?s)\\s*\\{.*", "");
  }

  static String firstWord(EObject element) {
    return head(element).split("\\s")[0];
  }

  /** Such as "pane 2": a laminate counts among the panes, as it does in the results. */
  static String numbered(EObject element, List<EObject> list) {
    String noun = noun(element);
    long before =
        list.subList(0, list.indexOf(element)).stream()
            .filter(other -> noun(other).equals(noun))
            .count();
    return noun + " " + (before + 1);
  }

  private static String noun(EObject element) {
    return element instanceof Pane ? "pane" : firstWord(element);
  }

  /** The values of a feature as written, without the property's own name; empty if left out. */
  static String value(EObject element, EStructuralFeature feature) {
    String name = name(element, feature);
    return NodeModelUtils.findNodesForFeature(element, feature).stream()
        .map(NodeModelUtils::getTokenText)
        .map(text -> text.startsWith(name + " ") ? text.substring(name.length() + 1) : text)
        .collect(Collectors.joining(", "));
  }

  /** The keywords that start a property, or else the words of the feature's name. */
  static String name(EObject element, EStructuralFeature feature) {
    String plain = feature.getName().replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    String keywords = keywords(element, feature);
    return keywords.isEmpty() || plain.startsWith(keywords + " ") ? plain : keywords;
  }

  /** Empty where the value brings its keyword, or stands in the head of its element. */
  static String keywords(EObject element, EStructuralFeature feature) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
    Assignment assignment =
        nodes.isEmpty() ? null : GrammarUtil.containingAssignment(nodes.get(0).getGrammarElement());
    if (assignment == null
        || !(assignment.eContainer() instanceof Group group)
        || !(group.eContainer() instanceof Alternatives)) {
      return "";
    }
    return group.getElements().stream()
        .takeWhile(Keyword.class::isInstance)
        .map(word -> ((Keyword) word).getValue())
        .takeWhile(word -> !word.equals("{"))
        .collect(Collectors.joining(" "));
  }
}
