package driftwood.app;

import driftwood.app.page.Background;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import javafx.scene.Scene;
import javafx.scene.input.InputEvent;

/**
 * Slows the timer behind JavaFX's frames while nothing is drawn. On Linux it never pauses, and costs a hundredth of a
 * core. JavaFX has no API for this; if its insides differ from what is expected here, the timer is left alone.
 */
final class IdleTimer {
    private static final int USUAL_MILLIS = 16;
    private static final int IDLE_MILLIS = 50;
    private static final Duration IDLE_AFTER = Duration.ofSeconds(2);

    private final IntConsumer setPeriod;
    private final Executor later;
    private boolean idle = true;
    private boolean used;

    /** The executor runs its tasks on the JavaFX thread, after the time that counts as idle. */
    IdleTimer(IntConsumer setPeriod, Executor later) {
        this.setPeriod = setPeriod;
        this.later = later;
    }

    static void watch(Scene scene) {
        pulseTimer().ifPresent(setPeriod -> {
            IdleTimer timer = new IdleTimer(setPeriod, Background.THREADS.uiAfter(IDLE_AFTER));
            scene.addEventFilter(InputEvent.ANY, _ -> timer.wake());
            scene.addPostLayoutPulseListener(timer::wake);
            timer.wake();
        });
    }

    void wake() {
        used = true;
        if (idle) {
            idle = false;
            setPeriod.accept(USUAL_MILLIS);
            later.execute(this::check);
        }
    }

    private void check() {
        idle = !used;
        used = false;
        if (idle) {
            setPeriod.accept(IDLE_MILLIS);
        } else {
            later.execute(this::check);
        }
    }

    /** window.options opens the packages. */
    private static Optional<IntConsumer> pulseTimer() {
        try {
            Object toolkit = Class.forName("com.sun.javafx.tk.Toolkit")
                    .getMethod("getToolkit")
                    .invoke(null);
            Field field = toolkit.getClass().getDeclaredField("pulseTimer");
            field.setAccessible(true);
            Object timer = field.get(toolkit);
            Method start = field.getType().getMethod("start", int.class);
            boolean neverPauses = timer.getClass().getSimpleName().equals("GtkTimer");
            return neverPauses ? Optional.of(millis -> restart(timer, start, millis)) : Optional.empty();
        } catch (ReflectiveOperationException | InaccessibleObjectException _) {
            return Optional.empty();
        }
    }

    private static void restart(Object timer, Method start, int millis) {
        try {
            start.invoke(timer, millis);
        } catch (ReflectiveOperationException _) {
            // It goes on at the period that it had.
        }
    }
}
