package shop.warehouse;

/** An order asks for more than there is. */
public final class OutOfStockException extends RuntimeException {
  private static final long serialVersionUID = 1;

  OutOfStockException(String product, int left) {
    super("only " + left + " " + product + " left");
  }
}
