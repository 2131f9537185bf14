package driftwood.app.page.code;

import driftwood.app.control.Copying;
import driftwood.app.control.Nodes;
import driftwood.engine.code.SideBySide;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Output that is too large for a cell: each different one in a block, with the lines that differ from the first marked. */
final class OutputBlocks {
    private static final int MOST_LINES = 60;
    private static final int LONGEST_LINE = 400;

    private OutputBlocks() {}

    static List<Node> of(List<SideBySide.Shared<String>> outputs) {
        List<String> usual = outputs.stream()
                .max(Comparator.comparingInt(each -> each.titles().size()))
                .stream()
                .flatMap(each -> each.item().lines().limit(MOST_LINES))
                .toList();
        return outputs.stream().map(output -> block(output, usual)).toList();
    }

    private static Node block(SideBySide.Shared<String> output, List<String> usual) {
        List<String> lines = output.item().lines().limit(MOST_LINES + 1).toList();
        TextFlow text = Nodes.styled(new TextFlow(), "mono-flow");
        boolean whole = lines.size() <= MOST_LINES;
        for (int i = 0; i < Math.min(lines.size(), MOST_LINES); i++) {
            String line = lines.get(i);
            whole &= line.length() <= LONGEST_LINE;
            Text run = Nodes.styled(
                    new Text((i == 0 ? "" : "\n") + line.substring(0, Math.min(line.length(), LONGEST_LINE))), "run");
            text.getChildren()
                    .add(i < usual.size() && usual.get(i).equals(line) ? run : Nodes.styled(run, "differing"));
        }
        text.setAccessibleText(String.join("\n", lines));
        Label title = Nodes.label("Output · " + String.join(", ", output.titles()), "muted", "small");
        Hyperlink copy = Nodes.styled(
                Nodes.link(whole ? "Copy" : "This is its start. Copy all", () -> Copying.copy(output.item())), "small");
        VBox block = Nodes.styled(new VBox(Nodes.row(title, Nodes.spacer(), copy), text), "output-block");
        block.parentProperty().subscribe((_, parent) -> {
            if (parent instanceof Region region) {
                block.maxWidthProperty().bind(region.widthProperty());
            } else {
                block.maxWidthProperty().unbind();
            }
        });
        return block;
    }
}
