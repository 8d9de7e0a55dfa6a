package plaid.benchmarks.compiling;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/**
 * Writes a program of about so many lines. Usage: {@code Generate DIRECTORY LINES
 * (one|many|typed)}.
 */
final class Generate {
  /** A protocol, its clients and some arithmetic. # is its number, and @ that of an earlier one. */
  private static final String UNIT =
      """
      state Order# {
          val id;
          var total = 0;
          val notes = java.util.ArrayList.new();
          method note(text) { notes.add("order " + id + ": " + text) }
          method describe() {
              match (this) {
                  case Draft# { "draft of " + total }
                  case Placed# placed { "placed with " + placed.carrier }
                  default { "closed" }
              }
          }
      }

      state Draft# case of Order# {
          var items = 0;
          method add(price, count) {
              if (count <= 0) {
                  throw(java.lang.IllegalArgumentException.new("count " + count))
              }
              items += count;
              total = total + price * count;
          }
          method place(name) {
              note("placed");
              this <- Placed# { carrier = name; }
          }
      }

      state Placed# case of Order# {
          val carrier;
          method cancel() { this <- Closed# }
      }

      state Closed# case of Order#;

      method discount#(amount, steps) {
          var rest = amount;
          var i = 0;
          while { i < steps } {
              if (rest % 2 == 0) {
                  rest = rest / 2 + #
              } else {
                  rest = rest - i * 3
              }
              i++
          }
          rest
      }

      method checkout#(prices) {
          val order = new Draft# { id = #; };
          prices.forEach(fn (price) => order.add(price, 2));
          try {
              order.place("post")
          } catch {
              case java.lang.RuntimeException e { order.note(e.getMessage()) }
          }
          val other = new Draft@ { id = discount@(order.total, 3); };
          (order.describe(), other.describe())
      }

      """;

  /** A protocol with annotations, for {@code --typed}. */
  private static final String TYPED_UNIT =
      """
      state Book# { var String listing = ""; }
      state Browsing# case of Book# {
          method void prepare(String name)[unique Browsing# >> unique Pending# this] {
              this <- Pending# { action = fn (String old) => old + name; }
          }
      }
      state Pending# case of Book# {
          val callonce (String) -> String action;
          method void confirm()[unique Pending# >> unique Browsing# this] {
              listing = action(listing);
              this <- Browsing#;
          }
      }

      method void fill#(unique Browsing# book, Integer count) {
          var i = 0;
          while { i < count } {
              book.prepare("entry " + i);
              book.confirm();
              i++
          }
      }

      method String copy#() {
          val book = new Browsing#;
          fill#(book, #);
          val other = new Browsing@;
          fill@(other, 2);
          book.listing + other.listing
      }

      """;

  private Generate() {}

  public static void main(String[] args) throws IOException {
    Path shop = Files.createDirectories(Path.of(args[0], "shop"));
    String unit = args[2].equals("typed") ? TYPED_UNIT : UNIT;
    long units = Integer.parseInt(args[1]) / unit.lines().count();
    Random random = new Random(1);
    StringBuilder whole = new StringBuilder("package shop;\n\n");
    for (int i = 0; i < units; i++) {
      int earlier = i == 0 ? 0 : random.nextInt(i);
      String text = unit.replace("#", "" + i).replace("@", "" + earlier);
      if (args[2].equals("many")) {
        String imports = i == 0 ? "" : "import shop.orders" + earlier + ".*;\n";
        Files.writeString(
            Files.createDirectories(shop.resolve("orders" + i)).resolve("package.plaid"),
            "package shop.orders" + i + ";\n" + imports + text);
      } else {
        whole.append(text);
      }
    }
    Files.writeString(shop.resolve("package.plaid"), whole);
  }
}
