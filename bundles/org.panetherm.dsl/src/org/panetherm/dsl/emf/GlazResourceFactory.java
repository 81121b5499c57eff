package org.panetherm.dsl.emf;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.panetherm.dsl.Glaz;

/** Makes the resources of .glaz files for any resource set. The language starts with the first. */
public final class GlazResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    Resource resource = Glaz.newResource();
    resource.setURI(uri);
    return resource;
  }
}
