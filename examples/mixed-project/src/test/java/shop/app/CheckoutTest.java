package shop.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import plaid.runtime.MissingMemberException;
import plaid.runtime.PlaidObject;
import shop.orders.OrdersPackage;
import shop.samples.SamplesPackage;
import shop.warehouse.OutOfStockException;
import shop.warehouse.Warehouse;

class CheckoutTest {
  private final Warehouse warehouse = new Warehouse();
  private final Checkout checkout = new Checkout(warehouse);

  @BeforeEach
  void stock() {
    warehouse.stock("teapot", 2450, 3);
  }

  @Test
  void buyingShipsAParcel() {
    assertEquals("parcel-1", checkout.buy(Map.of("teapot", 2), "card 4242"));
    assertEquals(1, warehouse.available("teapot"));
  }

  @Test
  void aJavaExceptionPassesThroughPlaid() {
    assertThrows(OutOfStockException.class, () -> checkout.buy(Map.of("teapot", 4), "card 4242"));
  }

  @Test
  void anUnpaidOrderCannotBeShipped() {
    PlaidObject order = (PlaidObject) SamplesPackage.placedOrder(warehouse);

    assertThrows(MissingMemberException.class, () -> order.invoke("ship"));
    assertEquals(List.of("Order", "Pending", "Wrapping", "Plain", "Placed"), order.states());
    assertEquals("waiting for $49.00", OrdersPackage.getPackage().invoke("describe", order));
  }

  @Test
  void cancellingReturnsTheGoods() {
    PlaidObject order = (PlaidObject) SamplesPackage.placedOrder(warehouse);

    order.invoke("cancel");

    assertTrue(order.isIn("Cancelled"));
    assertEquals(3, warehouse.available("teapot"));
  }
}
