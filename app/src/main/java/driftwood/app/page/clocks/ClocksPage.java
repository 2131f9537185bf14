package driftwood.app.page.clocks;

import driftwood.app.control.Cards;
import driftwood.app.control.Nodes;
import driftwood.app.page.Background;
import driftwood.app.page.Dials;
import driftwood.app.page.Navigator;
import driftwood.app.page.Page;
import driftwood.engine.clock.ClockProfile;
import driftwood.engine.clock.ClockSet;
import driftwood.engine.clock.Repeater;
import driftwood.engine.clock.Samples;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Drift, counters, processor time and a tile for each clock. It samples and draws only while it is seen. */
public final class ClocksPage implements Page {
    /** Long enough for a fitted rate, and for the example's wrap to be in view. */
    private static final double SETTLING_SECONDS = 5;
    /** Figures that change more often than this cannot be read. */
    private static final long FIGURES_EVERY_NANOS = Duration.ofMillis(250).toNanos();

    private record Live(ClocksModel model, DriftCard drift, CountersCard counters, ClockTiles tiles) {}

    private final ClocksSettings settings = new ClocksSettings();
    private final Cards cards = new Cards(settings.focus);
    private final Label headline =
            Nodes.named(Nodes.paragraph("Reading this machine’s clocks…", "headline"), "headline");
    private final VBox view =
            Nodes.styled(new VBox(Nodes.styled(new VBox(headline), "page-head"), cards.view()), "page");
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
        background.worker().execute(() -> {
            ClockSet machine = clocks.get();
            Map<String, ClockProfile> profiles = ClockProfile.measureAll(machine);
            background
                    .ui()
                    .execute(
                            () -> build(new ClocksModel(settings, machine, profiles, repeater), navigator, background));
        });
    }

    private void build(ClocksModel model, Navigator navigator, Background background) {
        live = new Live(
                model,
                new DriftCard(model, navigator),
                new CountersCard(model, navigator),
                new ClockTiles(model, navigator));
        cards.add("drift", Nodes.growing(live.drift()))
                .add("counters", Nodes.growing(live.counters()))
                .add("work", new WorkCard(model.machine, background, () -> settings.focus.set("work")))
                .add("tiles", live.tiles());
        Stream.<ObservableValue<?>>of(settings.starts, settings.speed, settings.graph, settings.paused)
                .forEach(setting -> setting.addListener((_, _, _) -> refresh()));
        refresh();
        setSeen(seen);
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public Dials dials() {
        return settings.dials;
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

    @Override
    public void setEssential(boolean essential) {
        cards.setAlone(essential);
    }

    @Override
    public boolean turn(int direction) {
        return cards.turn(direction);
    }

    /** Draws the plots that are in view, and brings the figures up to date. */
    void refresh() {
        if (live != null) {
            Samples samples = live.model().samples();
            animate(live);
            headline.setText(live.model().headline(samples));
            Nodes.setShown(headline, live.drift().isVisible());
            live.drift().showFigures(samples);
            live.counters().showFigures();
            if (!settings.paused.get()) {
                live.tiles().showFigures();
            }
        }
    }

    private void frame(long now) {
        if (now - figuresShownAt >= FIGURES_EVERY_NANOS) {
            figuresShownAt = now;
            refresh();
        } else if (live != null && !settings.paused.get()) {
            animate(live);
        }
    }

    private void animate(Live parts) {
        if (cards.isInView(parts.drift())) {
            parts.drift().animate();
        }
        if (cards.isInView(parts.counters())) {
            parts.counters().animate();
        }
    }
}
