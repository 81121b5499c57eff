package org.panetherm.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** The columns and fields of an output, one a line, as a program that reads it relies on them. */
final class Shapes {
  private Shapes() {}

  static Set<String> ofCsv(String name, String csv) {
    Set<String> lines = new TreeSet<>();
    String[] columns = csv.lines().findFirst().orElseThrow().split(",");
    for (int i = 0; i < columns.length; i++) {
      lines.add("%s column %02d %s".formatted(name, i + 1, columns[i]));
    }
    return lines;
  }

  static Set<String> ofJson(String name, String json) {
    Set<String> lines = new TreeSet<>();
    addJson(name + " ", JsonParser.parseString(json), lines);
    return lines;
  }

  private static void addJson(String path, JsonElement json, Set<String> lines) {
    if (json.isJsonObject()) {
      json.getAsJsonObject().asMap().forEach((key, in) -> addJson(path + "." + key, in, lines));
    } else if (json.isJsonArray()) {
      json.getAsJsonArray().forEach(in -> addJson(path + "[]", in, lines));
    } else if (json.isJsonPrimitive()) {
      var value = json.getAsJsonPrimitive();
      lines.add(path + (value.isNumber() ? " number" : value.isBoolean() ? " boolean" : " text"));
      if (path.matches(".*\\.(formatVersion|verdict|kind|severity)")) {
        lines.add(path + " = " + value);
      }
    }
  }

  /** Every attribute and text with its place and value, in the order of the document. */
  static List<String> ofXml(byte[] xml) throws Exception {
    List<String> lines = new ArrayList<>();
    addXml("", parse(xml), lines);
    return lines;
  }

  private static void addXml(String parent, Element element, List<String> lines) {
    String path = parent + "/" + element.getTagName();
    NamedNodeMap attributes = element.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      lines.add(
          path + "@" + attributes.item(i).getNodeName() + "=" + attributes.item(i).getNodeValue());
    }
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        addXml(path, inner, lines);
      } else if (!child.getTextContent().isBlank()) {
        lines.add(path + "=" + child.getTextContent());
      }
    }
  }

  /** The cells of each sheet's first row. */
  static Set<String> ofXlsx(String name, Path workbook) throws Exception {
    Set<String> lines = new TreeSet<>();
    try (var zip = new ZipFile(workbook.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (entry.getName().matches("xl/worksheets/\\w+\\.xml")) {
          Element row = (Element) elements(zip, entry.getName(), "row").item(0);
          NodeList cells = row.getElementsByTagName("c");
          for (int i = 0; i < cells.getLength(); i++) {
            Element cell = (Element) cells.item(i);
            String text = cell.getTextContent();
            if (cell.getAttribute("t").equals("s")) {
              NodeList shared = elements(zip, "xl/sharedStrings.xml", "si");
              text = shared.item(Integer.parseInt(text)).getTextContent();
            }
            lines.add(String.join(" ", name, entry.getName(), cell.getAttribute("r"), text));
          }
        }
      }
    }
    return lines;
  }

  private static NodeList elements(ZipFile zip, String entry, String tag) throws Exception {
    return parse(zip.getInputStream(zip.getEntry(entry)).readAllBytes()).getElementsByTagName(tag);
  }

  private static Element parse(byte[] xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml))
        .getDocumentElement();
  }
}
