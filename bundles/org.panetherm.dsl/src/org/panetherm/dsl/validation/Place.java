package org.panetherm.dsl.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.LineAndColumn;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.dsl.GlazResource;
import org.panetherm.text.Text;

/** A stretch of text in a file. */
public record Place(GlazResource file, int offset, int length) {
  /** Returns an element's text up to its opening brace, such as {@code pane 4 mm}. */
  public static Place of(EObject element) {
    INode node = NodeModelUtils.getNode(element);
    int end = node.getOffset();
    for (ILeafNode leaf : node.getLeafNodes()) {
      if (!leaf.isHidden()) {
        // A leaf without text is a brace that the parser was told to assume.
        if (leaf.getText().equals("{") || leaf.getLength() == 0) {
          break;
        }
        end = leaf.getEndOffset();
      }
    }
    return new Place(GlazResource.of(element), node.getOffset(), end - node.getOffset());
  }

  /** Returns the value of a feature, or the element's head where the feature is left out. */
  public static Place of(EObject element, EStructuralFeature feature) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
    if (nodes.isEmpty()) {
      return of(element);
    }
    INode node = nodes.get(nodes.size() - 1);
    return new Place(GlazResource.of(element), node.getOffset(), node.getLength());
  }

  public String text() {
    return file.text().substring(offset, offset + length);
  }

  /** Returns a message about this place. */
  public Finding finding(Severity severity, String code, Text message) {
    LineAndColumn start =
        NodeModelUtils.getLineAndColumn(file.getParseResult().getRootNode(), offset);
    return new Finding(
        severity, code, message, file.path(), start.getLine(), start.getColumn(), offset, length);
  }
}
