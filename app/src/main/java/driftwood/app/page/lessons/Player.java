package driftwood.app.page.lessons;

import driftwood.app.control.Nodes;
import driftwood.app.lesson.Lesson;
import driftwood.app.lesson.Lesson.Setting;
import driftwood.app.lesson.Lesson.Step;
import driftwood.app.page.Page;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** One step of a lesson: a live page above the words. The pages are the player's own, so a lesson disturbs no one's work. */
final class Player extends VBox {
    private final Function<String, Page> makePage;
    private final Map<String, Page> pages = new HashMap<>();
    private final StackPane stage = Nodes.growing(Nodes.styled(new StackPane(), "essential", "lesson-stage"));
    private final Label heading = Nodes.named(Nodes.label("", "title", "step-heading"), "step-heading");
    private final Label title = Nodes.paragraph("", "muted");
    private final Label progress = Nodes.named(Nodes.label("", "muted"), "step-count");
    private final VBox words = Nodes.named(Nodes.styled(new VBox(), "lesson-words"), "lesson-words");
    private final VBox caption;

    private Optional<Setting> applied = Optional.empty();
    private boolean seen;

    Player(Function<String, Page> makePage, IntConsumer turn, Runnable leave) {
        this.makePage = makePage;
        VBox.setVgrow(words, Priority.ALWAYS);
        stage.setMinHeight(0);
        stage.setPrefHeight(0);
        HBox buttons = Nodes.styled(
                Nodes.row(
                        Nodes.named(Nodes.button("All lessons", leave), "all-lessons"),
                        Nodes.named(Nodes.button("Back", () -> turn.accept(-1)), "previous-step"),
                        Nodes.named(Nodes.styled(Nodes.button("Next", () -> turn.accept(1)), "accent"), "next-step")),
                "toolbar",
                "detail");
        caption = Nodes.styled(
                new VBox(Nodes.row(heading, title, Nodes.spacer(), progress, buttons), words), "lesson-caption");
        caption.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(stage, caption);
    }

    /**
     * Tries every setting on its page.
     *
     * @throws IllegalArgumentException with the line of the first mistake
     */
    void check(Lesson lesson) {
        Optional<Setting> before = applied;
        apply(Optional.empty());
        try {
            lesson.steps().stream()
                    .flatMap(step -> step.setting().stream())
                    .distinct()
                    .forEach(setting -> {
                        atLine(setting.line(), () -> page(setting));
                        setting.dials()
                                .forEach((name, dial) -> atLine(
                                        dial.line(), () -> page(setting).dials().set(name, dial.value())));
                    });
        } finally {
            apply(before);
        }
    }

    void show(Lesson lesson, int index) {
        Step step = lesson.steps().get(index);
        heading.setText(step.heading());
        title.setText(lesson.title());
        progress.setText((index + 1) + " of " + lesson.steps().size());
        // A prediction needs its question still in view.
        boolean buildsUp = index > 0 && step.setting().isEmpty();
        words.getChildren()
                .setAll(lesson.steps().subList(buildsUp ? index - 1 : index, index + 1).stream()
                        .flatMap(each -> each.blocks().stream())
                        .map(BlockText::new)
                        .toList());
        apply(step.setting());
        // A clicker's other buttons send letters, which must not land in a field.
        if (!caption.isFocusWithin()) {
            requestFocus();
        }
    }

    /** Stops showing a page. */
    void clear() {
        apply(Optional.empty());
    }

    void setSeen(boolean seen) {
        this.seen = seen;
        page().ifPresent(page -> page.setSeen(seen));
    }

    Optional<Page> page() {
        return applied.map(this::page);
    }

    /** A setting that is already in force is left alone, and with it whatever the teacher has tried on the page. */
    private void apply(Optional<Setting> setting) {
        if (!setting.equals(applied)) {
            page().ifPresent(page -> page.setSeen(false));
            applied = setting;
            setting.ifPresent(chosen -> page(chosen).dials().setAll(chosen.values()));
            Nodes.setChildren(stage, page().map(Page::view).stream().toList());
            setSeen(seen);
        }
        Nodes.setShown(stage, setting.isPresent());
        Nodes.setState(caption, "alone", setting.isEmpty());
        VBox.setVgrow(caption, setting.isEmpty() ? Priority.ALWAYS : Priority.NEVER);
    }

    private Page page(Setting setting) {
        return pages.computeIfAbsent(setting.page(), id -> {
            Page page = makePage.apply(id);
            page.setEssential(true);
            return page;
        });
    }

    private static void atLine(int line, Runnable attempt) {
        try {
            attempt.run();
        } catch (IllegalArgumentException refused) {
            throw Lesson.mistake(line, String.valueOf(refused.getMessage()));
        }
    }
}
