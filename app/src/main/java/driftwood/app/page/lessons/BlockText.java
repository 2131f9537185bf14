package driftwood.app.page.lessons;

import driftwood.app.control.Nodes;
import driftwood.app.lesson.Lesson;
import driftwood.engine.explain.Words;
import javafx.scene.AccessibleRole;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** A paragraph, an item or a listing of a lesson. */
final class BlockText extends TextFlow {
    BlockText(Lesson.Block block) {
        getStyleClass().add("lesson-" + Words.id(block.kind()));
        block.runs()
                .forEach(run ->
                        getChildren().add(Nodes.styled(new Text(run.text()), "run", "as-" + Words.id(run.style()))));
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleText(block.text());
        setMinHeight(USE_PREF_SIZE);
    }
}
