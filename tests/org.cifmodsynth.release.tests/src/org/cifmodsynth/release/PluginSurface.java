package org.cifmodsynth.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The names that workspaces, key bindings and ToolDef scripts store. */
final class PluginSurface {
  private static final Path PLUGINS = Release.ROOT.resolve("plugins");
  private static final Path TOOLS =
      PLUGINS.resolve("org.cifmodsynth.escet/src/cifmodsynth.tooldef");
  private static final Path SETTINGS =
      PLUGINS.resolve("org.cifmodsynth.resources/src/org/cifmodsynth/resources/internal/settings");
  private static final Set<String> WITH_ID = Set.of("command", "decorator", "menu", "page", "view");
  private static final Set<String> WITH_NAME = Set.of("attribute", "library");

  private PluginSurface() {}

  /** The signature of each tool whose name does not mark it as private. */
  static List<String> tools() throws IOException {
    return find("(?ms)^tool (\\w+ [a-z]\\w*\\(.*?\\)):$", TOOLS).stream()
        .map(signature -> signature.replaceAll("\\s+", " "))
        .toList();
  }

  static List<String> ids() throws Exception {
    List<String> lines = new ArrayList<>();
    for (Path feature : Release.list(Release.ROOT.resolve("features"))) {
      lines.add("feature " + parse(feature.resolve("feature.xml")).getAttribute("id"));
    }
    for (Release.Bundle bundle : Release.bundles()) {
      lines.add("bundle " + bundle.name());
      Path plugin = bundle.folder().resolve("plugin.xml");
      if (Files.exists(plugin)) {
        for (Element extension : descendants(parse(plugin), "extension")) {
          addIds(bundle, extension, lines);
        }
      }
    }
    for (Path source : Release.list(SETTINGS)) {
      find("private static final String \\w+ = \"(\\w+)\";", source)
          .forEach(key -> lines.add("preference " + key));
    }
    return lines;
  }

  private static void addIds(Release.Bundle bundle, Element extension, List<String> lines) {
    String point = extension.getAttribute("point") + " ";
    if (extension.hasAttribute("id")) {
      String id = extension.getAttribute("id");
      point += id.contains(".") ? id : bundle.name() + "." + id;
      lines.add(point);
      point += " ";
    }
    for (Element element : descendants(extension, "*")) {
      if (WITH_ID.contains(element.getTagName()) && element.hasAttribute("id")) {
        lines.add(point + element.getAttribute("id"));
      } else if (WITH_NAME.contains(element.getTagName())) {
        lines.add(point + element.getAttribute("name"));
      }
    }
  }

  private static Element parse(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  private static List<Element> descendants(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      elements.add((Element) nodes.item(i));
    }
    return elements;
  }

  private static List<String> find(String regex, Path file) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
