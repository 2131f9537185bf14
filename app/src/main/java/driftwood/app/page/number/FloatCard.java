package driftwood.app.page.number;

import static java.util.stream.Collectors.joining;

import driftwood.app.control.FoldedDigits;
import driftwood.app.control.FormulaText;
import driftwood.app.control.Nodes;
import driftwood.engine.explain.Words;
import driftwood.engine.explain.number.FloatRow;
import driftwood.engine.number.Flag;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.text.NumberText;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** A floating row: formula, exact decimal and error under the bits. */
final class FloatCard extends RowCard<FloatRow> {
    private final FormulaText formula = new FormulaText();
    private final FoldedDigits stored = new FoldedDigits();
    private final Label error = Nodes.paragraph("", "error");
    private final Label remark = Nodes.paragraph("", "remark");
    private final HBox remarkLine = Nodes.fact("Class", remark);

    FloatCard(FloatFormat format, NumberModel model) {
        super(FloatRow.class, format, model);
        offerCopy("Hex-float literal", row -> NumberText.hexFloat(row.value()));
        offerCopy("Formula", row -> row.formula().toString());
        getChildren()
                .addAll(
                        Nodes.styled(
                                Nodes.fact("Formula", formula),
                                format.width() > Byte.SIZE ? new String[] {"detail"} : new String[0]),
                        Nodes.fact("Stored", stored),
                        Nodes.fact("Error", error),
                        remarkLine);
    }

    @Override
    void showFacts(FloatRow row) {
        String flags =
                row.result().flags().stream().map(flag -> " · " + flag.id()).collect(joining());
        setBadge(
                Words.of(row.value().classify()) + flags,
                row.result().flags().stream().anyMatch(flag -> flag != Flag.INEXACT));
        formula.show(row.formula());
        stored.show(row.digits());
        error.setText(row.error());
        remark.setText(row.remark().orElse(""));
        Nodes.setShown(remarkLine, row.remark().isPresent());
    }

    @Override
    Optional<FloatValue> neighbour(FloatRow row, int side) {
        return side > 0 ? row.value().next() : row.value().previous();
    }
}
