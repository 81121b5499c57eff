package org.panetherm.dsl.names;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.nodemodel.INode;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.model.assembly.Definition;

/** Links a name to its definition. An ambiguous name stays unlinked rather than being guessed. */
public class GlazLinkingService implements ILinkingService {
  @Override
  public List<EObject> getLinkedObjects(EObject context, EReference reference, INode node) {
    GlazResource file = GlazResource.of(context);
    List<Definition> found =
        file.sources()
            .names()
            .lookUp(file, reference.getEReferenceType(), ValueConverters.name(node.getText()));
    return found.size() == 1 ? List.of(found.get(0)) : List.of();
  }
}
