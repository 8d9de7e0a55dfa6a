package till;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import plaid.runtime.Plaid;

class ReceiptTest {
  @Test
  void plaidTestCodeSeesTheMainCodeOfItsPackage() {
    Plaid.getPackage("till").invoke("checkReceipt");
  }

  @Test
  void theTestCodeDoesNotHideTheMainCodeFromJava() {
    assertEquals("\u00a311", TillPackage.receipt(1));
  }
}
