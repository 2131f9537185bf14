package driftwood.app.page.clocks;

import driftwood.app.control.Nodes;
import driftwood.app.page.Background;
import driftwood.app.page.Dials;
import driftwood.app.page.Navigator;
import driftwood.app.page.Page;
import driftwood.engine.clock.ClockProfile;
import driftwood.engine.clock.ClockSet;
import driftwood.engine.clock.Repeater;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Drift, counters and a tile for each clock. It samples and draws only while it is seen. */
public final class ClocksPage implements Page {
    /** Long enough for a fitted rate, and for the example's wrap to be in view. */
    private static final double SETTLING_SECONDS = 5;
    /** Figures that change more often than this cannot be read. */
    private static final long FIGURES_EVERY_NANOS = Duration.ofMillis(250).toNanos();

    private record Live(
            ClocksModel model, DriftCard drift, CountersCard counters, ClockTiles tiles, ScrollPane scroll) {}

    private final Label headline = Nodes.paragraph("Reading this machine’s clocks…", "headline");
    private final VBox view = Nodes.styled(new VBox(Nodes.styled(new VBox(headline), "page-head")), "page");
    private final AnimationTimer frames = new AnimationTimer() {
        @Override
        public void handle(long now) {
            frame(now);
        }
    };
    private @Nullable Live live;
    private boolean seen;
    private long figuresShownAt;

    public ClocksPage(Navigator navigator, Background background, Supplier<ClockSet> clocks, Repeater repeater) {
        headline.setId("headline");
        background.worker().execute(() -> {
            ClockSet machine = clocks.get();
            Map<String, ClockProfile> profiles = ClockProfile.measureAll(machine);
            background.ui().execute(() -> build(new ClocksModel(machine, profiles, repeater), navigator));
        });
    }

    private void build(ClocksModel model, Navigator navigator) {
        DriftCard drift = new DriftCard(model);
        CountersCard counters = new CountersCard(model, navigator);
        ClockTiles tiles = new ClockTiles(model, navigator);
        live = new Live(model, drift, counters, tiles, Nodes.scrolling(drift, counters, tiles));
        view.getChildren().add(live.scroll());
        refresh();
        setSeen(seen);
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public Dials dials() {
        return new Dials();
    }

    @Override
    public boolean isSettled() {
        return live != null && live.model().sampler().elapsedSeconds() >= SETTLING_SECONDS;
    }

    @Override
    public void setSeen(boolean seen) {
        this.seen = seen;
        if (live != null) {
            live.model().setWatching(seen);
        }
        if (seen) {
            frames.start();
        } else {
            frames.stop();
        }
    }

    /** Draws the plots that are in view, and brings the figures up to date. */
    void refresh() {
        if (live != null) {
            animate(live);
            headline.setText(live.model().headline());
            live.drift().showFigures();
            live.counters().showFigures();
            live.tiles().showFigures();
        }
    }

    private void frame(long now) {
        if (now - figuresShownAt >= FIGURES_EVERY_NANOS) {
            figuresShownAt = now;
            refresh();
        } else if (live != null) {
            animate(live);
        }
    }

    private static void animate(Live parts) {
        if (isInView(parts.drift(), parts.scroll())) {
            parts.drift().animate();
        }
        if (isInView(parts.counters(), parts.scroll())) {
            parts.counters().animate();
        }
    }

    private static boolean isInView(Node card, ScrollPane scroll) {
        return card.localToScene(card.getLayoutBounds()).intersects(scroll.localToScene(scroll.getLayoutBounds()));
    }
}
