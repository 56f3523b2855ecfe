package org.queuecheck.core;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.ByNumber;

/**
 * A joining probability or a speed that follows the number present, and perhaps a switch.
 *
 * @param usual its value without a switch, or while that is off
 * @param control the switch, if there is one
 * @param whileOn its value while the switch is on
 */
public record Policy(NumberFunction usual, @Nullable Hysteresis control, NumberFunction whileOn)
    implements Serializable {
  static final Policy NEUTRAL = new Policy(Steps.of(1), null, Steps.of(1));

  /** The function that holds while the switch is on or off. */
  public NumberFunction when(boolean on) {
    return on ? whileOn : usual;
  }

  Policy usually(NumberFunction function) {
    return new Policy(function, control, whileOn);
  }

  Policy switched(Hysteresis hysteresis, NumberFunction function) {
    return new Policy(usual, hysteresis, function);
  }

  /** The calls of a setting that build it. */
  String calls(String setting, String switchedValue) {
    return (usual.equals(NEUTRAL.usual) ? "" : "." + setting + "(" + ByNumber.text(usual) + ")")
        + (control == null ? "" : "." + setting + "(" + control + ", " + switchedValue + ")");
  }
}
