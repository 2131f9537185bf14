package driftwood.engine.text.input;

import driftwood.engine.number.Format;
import java.util.Optional;

/** A number or name, as it stood in the text. */
record Operand(Quantity quantity, Input.Form form, Optional<Format> type) {
    static Operand plain(Quantity quantity) {
        return new Operand(quantity, Input.Form.PLAIN, Optional.empty());
    }
}
