package annulus.start;

import annulus.text.Text;

/** A request that the page itself turns down, with the reason in any of its languages. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final transient Text reason;

  Refusal(int status, Text reason) {
    this.status = status;
    this.reason = reason;
  }

  int status() {
    return status;
  }

  Text reason() {
    return reason;
  }
}
