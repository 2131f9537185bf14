package driftwood.app.page.lessons;

import driftwood.app.control.Card;
import driftwood.app.control.Nodes;
import driftwood.app.lesson.Lesson;
import driftwood.app.lesson.LessonReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The list of lessons, under the question of the one that comes next. */
final class CourseView extends VBox {
    private final List<Hyperlink> links = new ArrayList<>();

    private final Label nextTitle = Nodes.label("", "title");
    private final VBox nextQuestion = Nodes.styled(new VBox(), "lesson-words");
    private Course.Entry next = Course.ALL.getFirst();

    CourseView(Consumer<Course.Entry> start) {
        Card preview = Nodes.named(new Card("section", "detail"), "next-lesson");
        preview.getChildren()
                .addAll(
                        Nodes.row(
                                Nodes.label("Next", "badge"),
                                nextTitle,
                                Nodes.spacer(),
                                Nodes.styled(Nodes.button("Start", () -> start.accept(next)), "accent")),
                        nextQuestion);
        Map<String, VBox> groups = new LinkedHashMap<>();
        for (Course.Entry entry : Course.ALL) {
            Hyperlink link = Nodes.named(
                    Nodes.styled(Nodes.link(entry.title(), () -> start.accept(entry)), "lesson-link"),
                    "lesson-" + entry.name());
            links.add(link);
            link.setGraphic(Nodes.label(String.valueOf(links.size()), "muted", "lesson-number"));
            link.setWrapText(true);
            link.setMinSize(0, USE_PREF_SIZE);
            link.setMaxWidth(Double.MAX_VALUE);
            groups.computeIfAbsent(
                            entry.group(),
                            title -> Nodes.styled(new VBox(Nodes.label(title, "title")), "card", "course-group"))
                    .getChildren()
                    .add(link);
        }
        GridPane columns = Nodes.columns(groups.size());
        columns.addRow(0, groups.values().toArray(Node[]::new));
        getChildren()
                .addAll(
                        Nodes.styled(
                                new VBox(
                                        Nodes.named(
                                                Nodes.paragraph(
                                                        "Each lesson takes a few minutes: predict, watch, and learn what to do instead.",
                                                        "headline"),
                                                "headline"),
                                        Nodes.paragraph(
                                                "Page Down starts the marked lesson and steps through it. F5 presents. To play your own, drop its Markdown file here.",
                                                "muted",
                                                "detail")),
                                "page-head"),
                        Nodes.scrolling(preview, columns));
    }

    void markNext(int index) {
        next = Course.ALL.get(index);
        Lesson lesson = LessonReader.read(next.markdown());
        nextTitle.setText(lesson.title());
        nextQuestion
                .getChildren()
                .setAll(lesson.steps().getFirst().blocks().stream()
                        .map(BlockText::new)
                        .toList());
        links.forEach(link -> Nodes.setState(link, "next", link.equals(links.get(index))));
    }
}
