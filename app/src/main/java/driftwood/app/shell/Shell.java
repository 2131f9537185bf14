package driftwood.app.shell;

import static java.util.stream.Collectors.joining;

import driftwood.app.file.AtomicFile;
import driftwood.app.page.Background;
import driftwood.app.page.Dials;
import driftwood.app.page.Navigator;
import driftwood.app.page.Page;
import driftwood.app.theme.Assets;
import driftwood.app.theme.Theme;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/** The navigation rail and the current page. A page is built when it is first shown. */
public final class Shell implements Navigator {
    /** A page's place in the rail, and how to build it. */
    public record Entry(String id, String title, Ikon icon, Function<Navigator, Page> build) {}

    private final List<Entry> entries;
    private final Map<String, Page> built = new HashMap<>();
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    private final BorderPane root = new BorderPane();
    private final Rail rail;
    private final Background background;
    private @Nullable Page current;

    public Shell(Background background, List<Entry> entries) {
        this.background = background;
        Assets.loadFonts();
        this.entries = List.copyOf(entries);
        rail = new Rail(entries, this::show, theme);
        root.setLeft(rail);
    }

    /** Makes the scene of a window, which the shell fills. Call this or {@link #fixedScene} once. */
    public Scene scene(double width, double height) {
        Scene scene = new Scene(root, width, height);
        Runnable resize = () -> setTypeSize(scene.getWidth(), scene.getHeight());
        scene.widthProperty().subscribe(resize);
        scene.heightProperty().subscribe(resize);
        resize.run();
        return dress(scene);
    }

    /** Makes a scene in which the shell has a size of its own, which may be larger than any screen. */
    public Scene fixedScene(double width, double height) {
        root.setManaged(false);
        root.resize(width, height);
        setTypeSize(width, height);
        return dress(new Scene(new Pane(root), 1, 1));
    }

    public Region view() {
        return root;
    }

    private void setTypeSize(double width, double height) {
        root.setStyle("-fx-font-size: " + TypeSize.forWindow(width, height) + "px");
    }

    private Scene dress(Scene scene) {
        theme.subscribe(chosen -> chosen.applyTo(scene));
        for (int i = 0; i < entries.size(); i++) {
            String id = entries.get(i).id();
            scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+" + (i + 1)), () -> show(id));
        }
        return scene;
    }

    public ObjectProperty<Theme> themeProperty() {
        return theme;
    }

    /**
     * Turns to a page.
     *
     * @throws IllegalArgumentException if there is none with this id, with a message for the user
     */
    public Page show(String id) {
        Entry entry = entries.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no page “" + id + "”. The pages are "
                        + entries.stream().map(Entry::id).collect(joining(", ")) + "."));
        Page page = built.computeIfAbsent(id, _ -> entry.build().apply(this));
        rail.select(id);
        if (!page.equals(current)) {
            setSeen(false);
            current = page;
            root.setCenter(page.view());
            setSeen(true);
        }
        return page;
    }

    @Override
    public void open(String page, String text) {
        show(page).dials().set(Dials.INPUT, text);
    }

    @Override
    public void export(String name, Supplier<ByteBuffer> contents) {
        FileChooser chooser = new FileChooser();
        chooser.setInitialFileName(name);
        Optional.ofNullable(chooser.showSaveDialog(root.getScene().getWindow()))
                .ifPresent(file -> background.worker().execute(() -> {
                    try {
                        AtomicFile.write(file.toPath(), contents.get());
                    } catch (IOException failure) {
                        background.ui().execute(() -> new Alert(Alert.AlertType.ERROR, failure.getMessage()).show());
                    }
                }));
    }

    /** Tells the current page whether anyone can see it. */
    public void setSeen(boolean seen) {
        if (current != null) {
            current.setSeen(seen);
        }
    }
}
