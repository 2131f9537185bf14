package driftwood.app.page.arithmetic;

import driftwood.app.control.Nodes;
import driftwood.app.control.ValueLink;
import driftwood.app.page.Navigator;
import driftwood.engine.explain.Figures;
import driftwood.engine.explain.Words;
import driftwood.engine.explain.arithmetic.BoardLine;
import driftwood.engine.explain.arithmetic.Stage;
import java.util.Locale;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** One stage on the board: its name, its lines of bits, and a sentence. */
final class StageView extends HBox {
    StageView(Stage stage, Runnable choose, Navigator navigator) {
        setId("stage-" + Words.id(stage.kind()));
        getStyleClass().add("stage");
        VBox work = Nodes.growing(new VBox());
        work.setMinWidth(0);
        stage.lines().forEach(line -> work.getChildren().add(line(line, navigator)));
        work.getChildren().add(Nodes.paragraph(stage.text(), "stage-text"));
        getChildren().addAll(Nodes.styled(Nodes.link(Words.ofConstant(stage.kind()), choose), "stage-name"), work);
    }

    /** A stage that is still to come shows only its name, but keeps its room. */
    void setState(boolean revealed, boolean current) {
        getChildren().getLast().setVisible(revealed);
        Nodes.setState(this, "current", current);
    }

    private static Node line(BoardLine line, Navigator navigator) {
        TextFlow flow = Nodes.styled(
                new TextFlow(
                        Nodes.styled(new Text(String.format(Locale.ROOT, "%5s", line.label())), "run", "line-label")),
                "mono-flow");
        line.runs()
                .forEach(run -> flow.getChildren()
                        .add(Nodes.styled(new Text(run.text()), "run", Words.id(run.role()) + "-ink")));
        line.stored()
                .map(value -> new ValueLink(navigator::openInNumber).show(Figures.distinct(value), value))
                .ifPresent(link -> flow.getChildren().add(Nodes.styled(link, "detail")));
        flow.setAccessibleRole(AccessibleRole.TEXT);
        flow.setAccessibleText(line.label() + line.text());
        return flow;
    }
}
