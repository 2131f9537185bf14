package driftwood.app.benchmark;

import com.sun.management.OperatingSystemMXBean;
import driftwood.app.Pages;
import driftwood.app.page.Background;
import driftwood.app.page.Page;
import driftwood.app.shell.Shell;
import driftwood.engine.clock.Repeater;
import driftwood.engine.clock.system.MachineClocks;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/** Measures the real window with its real threads. It needs a display, which Xvfb can be. */
public final class WindowBenchmark {
    private static final List<String> TYPED = List.of(
            "0.1", "16777217", "3e9", "2^63", "1e-45", "-0", "nan", "bits:7f800001", "3.141592653589793", "1/3");
    private static final int WARM_UP_ROUNDS = 3;
    private static final int MEASURED_ROUNDS = 8;

    private final Shell shell = Pages.shell(Background.THREADS, MachineClocks::open, Repeater.THREADS);
    private final Stage stage = new Stage();

    private WindowBenchmark() {
        stage.setScene(shell.scene(1280, 800));
        stage.show();
    }

    public static void main(String[] arguments) throws Exception {
        Platform.startup(() -> {});
        WindowBenchmark benchmark = onUi(WindowBenchmark::new);
        List<String> parts =
                List.of(System.getProperty("parts", "keys,idle,clocks").split(","));
        if (parts.contains("keys")) {
            benchmark.keystrokes("default rows");
        }
        if (parts.contains("idle")) {
            benchmark.frames("number");
        }
        if (parts.contains("clocks")) {
            benchmark.frames("clocks");
        }
        Platform.exit();
    }

    /** From the key event until the answer has been through CSS and layout, at a fast typist's pace. */
    private void keystrokes(String title) throws Exception {
        Page page = onUi(() -> shell.show("number"));
        Thread.sleep(500);
        TextField field = onUi(() -> (TextField) shell.view().lookup("#input"));
        List<Double> millis = new ArrayList<>();
        for (int round = 0; round < WARM_UP_ROUNDS + MEASURED_ROUNDS; round++) {
            for (String text : TYPED) {
                onUi(() -> {
                    field.selectAll();
                    return field;
                });
                for (String key : text.chars().mapToObj(Character::toString).toList()) {
                    double taken = keystroke(page, field, key);
                    if (round >= WARM_UP_ROUNDS) {
                        millis.add(taken);
                    }
                    Thread.sleep(50);
                }
            }
        }
        Collections.sort(millis);
        System.out.printf(
                "Keystroke to laid-out Number page, %s: median %.1f ms, 95th percentile %.1f ms (%d keys)%n",
                title, millis.get(millis.size() / 2), millis.get(millis.size() * 95 / 100), millis.size());
    }

    private double keystroke(Page page, TextField field, String key) {
        CompletableFuture<Long> done = new CompletableFuture<>();
        long start = System.nanoTime();
        Platform.runLater(() -> {
            field.fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, key, "", KeyCode.UNDEFINED, false, false, false, false));
            whenSettled(page, done);
        });
        return (done.join() - start) / 1e6;
    }

    private void whenSettled(Page page, CompletableFuture<Long> done) {
        if (page.isSettled()) {
            shell.view().applyCss();
            shell.view().layout();
            done.complete(System.nanoTime());
        } else {
            Platform.runLater(() -> whenSettled(page, done));
        }
    }

    /** Pulses a second and processor use, once the page has filled its plot. */
    private void frames(String page) throws InterruptedException {
        AtomicLong pulses = new AtomicLong();
        Runnable count = pulses::incrementAndGet;
        onUi(() -> {
            stage.getScene().addPostLayoutPulseListener(count);
            return shell.show(page);
        });
        Thread.sleep(page.equals("clocks") ? Duration.ofSeconds(30) : Duration.ofSeconds(5));
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        pulses.set(0);
        long cpu = system.getProcessCpuTime();
        long start = System.nanoTime();
        Thread.sleep(Duration.ofSeconds(15));
        double nanos = (double) (System.nanoTime() - start);
        System.out.printf(
                "The %s page, untouched: %.1f frames a second, %.1f%% of a core%n",
                page, (double) pulses.get() / nanos * 1e9, 100.0 * (double) (system.getProcessCpuTime() - cpu) / nanos);
        Platform.runLater(() -> stage.getScene().removePostLayoutPulseListener(count));
    }

    private static <T> T onUi(Supplier<T> action) {
        return CompletableFuture.supplyAsync(action, Platform::runLater).join();
    }
}
