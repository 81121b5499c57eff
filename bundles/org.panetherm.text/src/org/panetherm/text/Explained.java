package org.panetherm.text;

/** An exception that is meant for the user. Its {@code getMessage} is the text in English. */
public interface Explained {
  Text text();
}
