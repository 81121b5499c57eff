package org.panetherm.pdf;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads a page as browsers take it, and adapts it to the renderer. */
final class Xhtml {
  private static final String SVG = "http://www.w3.org/2000/svg";
  private static final String XLINK = "http://www.w3.org/1999/xlink";

  private Xhtml() {}

  static Document parse(String text) {
    Document document = read(text);
    addTypeface(document);
    for (Element element : elements(document.getElementsByTagNameNS(SVG, "*"))) {
      if (List.of("svg", "text").contains(element.getLocalName())) {
        boolean bold = element.getAttribute("font-weight").equals("bold");
        element.setAttribute("font-family", bold ? Typeface.BOLD_FAMILY : Typeface.FAMILY);
      }
      // Batik knows only the links of SVG 1.1.
      if (element.hasAttribute("href")) {
        element.setAttributeNS(XLINK, "xlink:href", element.getAttribute("href"));
        element.removeAttribute("href");
      }
      // Batik blocks the import, and then trips over its own message.
      if (element.getLocalName().equals("style") && element.getTextContent().contains("@import")) {
        throw new IllegalArgumentException("A drawing cannot import a style sheet.");
      }
      // Batik would refuse the whole drawing for it.
      if (element.getLocalName().equals("image")
          && !element.getAttributeNS(XLINK, "href").startsWith("data:")) {
        element.getParentNode().removeChild(element);
      }
    }
    return document;
  }

  private static Document read(String text) {
    try {
      var factory = DocumentBuilderFactory.newDefaultNSInstance();
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setEntityResolver((name, address) -> new InputSource(new StringReader("")));
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(text)));
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new IllegalArgumentException("The page is not well-formed XML: " + e.getMessage(), e);
    }
  }

  private static void addTypeface(Document document) {
    Element root = document.getDocumentElement();
    Element style = document.createElementNS(root.getNamespaceURI(), "style");
    style.setTextContent(Typeface.styleSheet());
    if (root.getElementsByTagName("head").getLength() == 0) {
      root.insertBefore(
          document.createElementNS(root.getNamespaceURI(), "head"), root.getFirstChild());
    }
    root.getElementsByTagName("head").item(0).appendChild(style);
  }

  /** A copy, as a live list would be searched anew after each change. */
  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
