package driftwood.app.control;

import driftwood.app.theme.Ink;
import driftwood.engine.explain.Words;
import driftwood.engine.explain.number.Formula;
import java.util.List;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** A formula whose numbers have the colours of their fields. */
public final class FormulaText extends TextFlow {
    public FormulaText() {
        getStyleClass().addAll("mono-flow", "formula");
    }

    public void show(Formula formula) {
        List<Formula.Piece> pieces = formula.pieces();
        if (pieces.size() != getChildren().size()) {
            getChildren().setAll(pieces.stream().map(_ -> new Text()).toList());
        }
        for (int i = 0; i < pieces.size(); i++) {
            Text text = (Text) getChildren().get(i);
            text.setText(pieces.get(i).text());
            List<String> style =
                    List.of("run", Words.id(pieces.get(i).field().map(Ink::of).orElse(Ink.TEXT)) + "-ink");
            if (!text.getStyleClass().equals(style)) {
                text.getStyleClass().setAll(style);
            }
        }
        setAccessibleText(formula.toString());
    }
}
