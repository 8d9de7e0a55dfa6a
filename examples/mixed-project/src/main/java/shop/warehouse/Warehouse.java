package shop.warehouse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** Prices and stock. It is plain Java, and knows nothing of Plaid. */
public final class Warehouse {
  private final Map<String, Integer> prices = new HashMap<>();
  private final Map<String, Integer> available = new HashMap<>();
  private int parcels;

  public static String format(long cents) {
    return "$" + BigDecimal.valueOf(cents, 2);
  }

  public void stock(String product, int cents, int quantity) {
    prices.put(product, cents);
    available.merge(product, quantity, Integer::sum);
  }

  public int priceOf(String product) {
    Integer cents = prices.get(product);
    if (cents == null) {
      throw new IllegalArgumentException("we do not sell " + product);
    }
    return cents;
  }

  public int available(String product) {
    return available.getOrDefault(product, 0);
  }

  /** Sets all of these goods aside, or none of them. */
  public void reserve(Map<String, Integer> quantities) {
    quantities.forEach(
        (product, quantity) -> {
          if (quantity > available(product)) {
            throw new OutOfStockException(product, available(product));
          }
        });
    quantities.forEach((product, quantity) -> available.merge(product, -quantity, Integer::sum));
  }

  public void release(Map<String, Integer> quantities) {
    quantities.forEach((product, quantity) -> available.merge(product, quantity, Integer::sum));
  }

  /** Sends a parcel, and returns its tracking number. */
  public String dispatch() {
    parcels++;
    return "parcel-" + parcels;
  }
}
