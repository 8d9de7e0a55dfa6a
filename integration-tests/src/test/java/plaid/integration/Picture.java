package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A chart's SVG, parsed, with its geometry measured afresh. */
final class Picture {
  private final Document document;

  Picture(String svg) throws Exception {
    document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
  }

  List<String> texts() {
    return elements("text").stream().map(Element::getTextContent).toList();
  }

  /** Boxes nest or lie apart, and no text touches a border, an arrow or other text. */
  void assertTidy() {
    List<Rectangle2D> boxes =
        elements("rect").stream().filter(e -> e.hasAttribute("x")).map(Picture::box).toList();
    List<Line2D> lines = elements("polyline").stream().flatMap(e -> segments(e).stream()).toList();
    assertThat(boxes).isNotEmpty();
    for (int i = 0; i < boxes.size(); i++) {
      Rectangle2D box = boxes.get(i);
      assertThat(boxes.subList(0, i))
          .allMatch(outer -> outer.contains(box) || !outer.intersects(box), "clear of " + box);
    }
    List<Element> texts = elements("text");
    for (int i = 0; i < texts.size(); i++) {
      Rectangle2D ink = ink(texts.get(i));
      String clear = "clear of " + texts.get(i).getTextContent();
      assertThat(boxes).allMatch(box -> box.contains(ink) || !box.intersects(ink), clear);
      assertThat(lines).allMatch(line -> !line.intersects(ink), clear);
      assertThat(texts.subList(0, i)).allMatch(other -> !ink(other).intersects(ink), clear);
    }
  }

  private List<Element> elements(String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static Rectangle2D box(Element rect) {
    return new Rectangle2D.Double(
        number(rect, "x"), number(rect, "y"), number(rect, "width"), number(rect, "height"));
  }

  private static Rectangle2D ink(Element text) {
    double size = text.getAttribute("class").equals("name") ? 14 : 12;
    double ems = text.getTextContent().codePoints().mapToDouble(c -> c < 0x3000 ? 0.6 : 1.0).sum();
    return new Rectangle2D.Double(
        number(text, "x"), number(text, "y") - 0.8 * size, ems * size, size);
  }

  private static List<Line2D> segments(Element polyline) {
    double[] at =
        Arrays.stream(polyline.getAttribute("points").split("[ ,]"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return IntStream.iterate(0, i -> i + 3 < at.length, i -> i + 2)
        .<Line2D>mapToObj(i -> new Line2D.Double(at[i], at[i + 1], at[i + 2], at[i + 3]))
        .toList();
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }
}
