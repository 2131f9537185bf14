package driftwood.app.control;

import driftwood.engine.explain.number.Digits;
import java.util.Locale;
import javafx.scene.control.Hyperlink;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** An exact decimal with its surprising digits marked. A long one is folded, with a link that unfolds it. */
public final class FoldedDigits extends TextFlow {
    private static final int FOLDED_LENGTH = 72;
    /** Enough for every named format. Laying out more would stall the window; copying gives them all. */
    private static final int UNFOLDED_LENGTH = 12_000;

    private final Text agreeing = Nodes.styled(new Text(), "run");
    private final Text differing = Nodes.styled(new Text(), "run", "differing");
    private final Text exponent = Nodes.styled(new Text(), "run");
    private final Hyperlink toggle = Nodes.styled(Nodes.link("", this::toggle), "unfold");
    private Digits digits = new Digits("", "", "");
    private boolean unfolded;

    public FoldedDigits() {
        getStyleClass().addAll("mono-flow", "digits");
        getChildren().addAll(agreeing, differing, exponent, toggle);
    }

    public void show(Digits digits) {
        unfolded &= digits.equals(this.digits);
        this.digits = digits;
        Digits visible = digits.folded(unfolded ? UNFOLDED_LENGTH : FOLDED_LENGTH);
        set(agreeing, visible.agreeing());
        set(differing, visible.differing());
        set(exponent, visible.exponent());
        setAccessibleText(visible.toString());
        Nodes.setShown(toggle, digits.length() > FOLDED_LENGTH);
        boolean whole = digits.length() <= UNFOLDED_LENGTH;
        String count = String.format(Locale.ROOT, "%,d digits", digits.count());
        toggle.setText(
                unfolded
                        ? (whole ? "Fold" : "Fold (Copy gives all " + count + ")")
                        : (whole ? "Show all " : "Show more of ") + count);
    }

    /** An empty run would lend its colour to the first character of the next. */
    private static void set(Text run, String text) {
        run.setText(text);
        Nodes.setShown(run, !text.isEmpty());
    }

    private void toggle() {
        unfolded = !unfolded;
        show(digits);
    }
}
