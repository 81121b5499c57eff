package org.panetherm.ui;

import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** Icons of 16 by 16 pixels, each in the folder {@code icons} under its name in lower case. */
public enum Icons {
  FILE,
  GLAZING,
  PANE,
  GAP,
  COATING,
  FRAME,
  WINDOW,
  MODULE,
  SITE,
  CHECK,
  IMPORT,
  BLOCK,
  KEYWORD,
  UNIT,
  CHOICE,
  TEMPLATE,
  FIX;

  /** The icon for a block that begins with these words. */
  public static Icons ofKeyword(String keyword) {
    return Stream.of(values())
        .filter(icon -> icon.name().equalsIgnoreCase(keyword.split("\\W", 2)[0]))
        .findFirst()
        .orElse(BLOCK);
  }

  public ImageDescriptor descriptor() {
    return ResourceLocator.imageDescriptorFromBundle(
            Icons.class, "icons/" + name().toLowerCase(Locale.ROOT) + ".png")
        .orElseThrow();
  }

  /** A shared image, not to be disposed of. For the UI thread only. */
  public Image image() {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = Icons.class.getName() + name();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor());
    }
    return registry.get(key);
  }
}
