package driftwood.app.page;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The last answer to a question that is worked out in the background, and why the present one has none. */
public final class Answering<T> {
    public final ObjectProperty<Optional<T>> value = new SimpleObjectProperty<>(Optional.empty());
    public final StringProperty problem = new SimpleStringProperty("");
    private final LatestOnly<Runnable> work;

    public Answering(Background background) {
        work = new LatestOnly<>(background, Runnable::run);
    }

    /** The question throws {@link IllegalArgumentException} with a message for the user. */
    public void ask(Supplier<T> question) {
        work.submit(() -> {
            try {
                T fresh = question.get();
                return () -> {
                    value.set(Optional.of(fresh));
                    problem.set("");
                };
            } catch (IllegalArgumentException refused) {
                return () -> problem.set(refused.getMessage());
            }
        });
    }

    public boolean isBusy() {
        return work.isBusy();
    }

    public Optional<String> refusal() {
        return Optional.of(problem.get()).filter(text -> !text.isEmpty());
    }
}
