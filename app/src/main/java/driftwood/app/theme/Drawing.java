package driftwood.app.theme;

import static java.util.Objects.requireNonNull;

import driftwood.engine.explain.Words;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.CssMetaData;
import javafx.css.FontCssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Transform;

/** A region that paints itself on a canvas, in the colours and type size of the stylesheet, at most once a pulse. */
public abstract class Drawing extends Region {
    private static final StyleablePropertyFactory<Drawing> STYLES =
            new StyleablePropertyFactory<>(Region.getClassCssMetaData());
    private static final CssMetaData<Drawing, Font> FONT = new FontCssMetaData<>("-fx-font", Font.getDefault()) {
        @Override
        public boolean isSettable(Drawing drawing) {
            return true;
        }

        @Override
        public StyleableProperty<Font> getStyleableProperty(Drawing drawing) {
            return drawing.font;
        }
    };
    private static final Map<Ink, CssMetaData<Drawing, Color>> INKS = Arrays.stream(Ink.values())
            .collect(Collectors.toUnmodifiableMap(
                    ink -> ink,
                    ink -> STYLES.createColorCssMetaData(
                            "-ink-" + Words.id(ink), drawing -> drawing.property(ink), Color.GRAY)));
    private static final List<CssMetaData<? extends Styleable, ?>> ALL_STYLES =
            Stream.<CssMetaData<? extends Styleable, ?>>concat(STYLES.getCssMetaData().stream(), Stream.of(FONT))
                    .toList();

    private final SimpleStyleableObjectProperty<Font> font =
            new SimpleStyleableObjectProperty<>(FONT, Font.getDefault());
    private final Map<Ink, StyleableProperty<Color>> inks = new EnumMap<>(Ink.class);
    private final Canvas canvas = new Canvas();
    private final Scale shrink = new Scale();
    private boolean stale = true;
    private int detail = 1;

    protected Drawing() {
        getStyleClass().add("drawing");
        canvas.setManaged(false);
        canvas.getTransforms().add(shrink);
        getChildren().add(canvas);
        font.subscribe(this::repaint);
        localToSceneTransformProperty().subscribe(_ -> paintIfDue());
        sceneProperty().flatMap(Scene::heightProperty).subscribe(_ -> paintIfDue());
        INKS.forEach((ink, style) -> {
            SimpleStyleableObjectProperty<Color> colour = new SimpleStyleableObjectProperty<>(style, Color.GRAY);
            colour.subscribe(this::repaint);
            inks.put(ink, colour);
        });
    }

    /** Takes a picture of a node, with every drawing in it painted at the picture's scale, in view or not. */
    public static Image snapshot(Node node, int scale) {
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setFill(node.getScene().getFill());
        parameters.setTransform(Transform.scale(scale, scale));
        Bounds place = node.localToParent(node.getLayoutBounds());
        parameters.setViewport(new Rectangle2D(
                place.getMinX() * scale, place.getMinY() * scale, place.getWidth() * scale, place.getHeight() * scale));
        paintAll(node, scale);
        Image picture = node.snapshot(parameters, null);
        if (scale != 1) {
            paintAll(node, 1);
        }
        return picture;
    }

    private static void paintAll(Node node, int scale) {
        if (node instanceof Drawing drawing) {
            drawing.detail = scale;
            drawing.paintNow();
        } else if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(child -> paintAll(child, scale));
        }
    }

    protected abstract void paint(Pen pen);

    /** Asks for a new picture in the coming pulse. */
    protected final void repaint() {
        stale = true;
        requestLayout();
    }

    /** Paints at once, for an animation that changes nothing but the picture. */
    protected final void paintNow() {
        stale = false;
        if (getWidth() > 0 && getHeight() > 0) {
            canvas.setWidth(getWidth() * detail);
            canvas.setHeight(getHeight() * detail);
            shrink.setX(1.0 / detail);
            shrink.setY(1.0 / detail);
            GraphicsContext graphics = canvas.getGraphicsContext2D();
            graphics.setTransform(detail, 0, 0, detail, 0, 0);
            graphics.clearRect(0, 0, getWidth(), getHeight());
            paint(new Pen(graphics, ink -> property(ink).getValue(), em()));
        }
    }

    /** The type size in pixels, which all other sizes follow. */
    protected final double em() {
        return font.get().getSize();
    }

    @Override
    protected void layoutChildren() {
        stale |= canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight();
        paintIfDue();
    }

    /** JavaFX renders a canvas even while it is scrolled out of the window, so one there waits until it comes in. */
    private void paintIfDue() {
        if (stale && getScene() != null) {
            double top = getLocalToSceneTransform().getTy();
            if (top < getScene().getHeight() && top + getHeight() > 0) {
                paintNow();
            }
        }
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return ALL_STYLES;
    }

    private StyleableProperty<Color> property(Ink ink) {
        return requireNonNull(inks.get(ink));
    }
}
