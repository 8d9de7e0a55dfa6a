package shop.app;

import java.util.Map;
import plaid.runtime.PlaidObject;
import shop.orders.OrdersPackage;
import shop.warehouse.Warehouse;

/** Takes a basket through the order workflow that is written in Plaid. */
public final class Checkout {
  /** An order as Java sees it. Each call goes to the state that the order is in by then. */
  public interface Order {
    void add(String product, int quantity);

    void place();

    void pay(String reference);

    String ship();
  }

  private final Warehouse warehouse;

  public Checkout(Warehouse warehouse) {
    this.warehouse = warehouse;
  }

  /** Buys the basket, and returns the parcel's tracking number. */
  public String buy(Map<String, Integer> basket, String payment) {
    Order order = ((PlaidObject) OrdersPackage.newOrder(warehouse)).as(Order.class);
    basket.forEach(order::add);
    order.place();
    order.pay(payment);
    return order.ship();
  }
}
