package driftwood.app.theme;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import org.kordamp.ikonli.feather.FeatherIkonHandler;

/** The files of {@code assets/}, which the build puts into the jar. */
public final class Assets {
    private static final List<String> FONTS =
            List.of("Inter-Regular", "Inter-SemiBold", "JetBrainsMono-Regular", "JetBrainsMono-Bold");
    private static boolean fontsLoaded;

    private Assets() {}

    public static synchronized void loadFonts() {
        if (!fontsLoaded) {
            FONTS.forEach(name -> Font.loadFont(address("fonts/" + name + ".ttf"), 0));
            Font.loadFont(new FeatherIkonHandler().getFontResource().toExternalForm(), 0);
            fontsLoaded = true;
        }
    }

    public static Image icon() {
        return new Image(address("icons/driftwood.png"));
    }

    /** A bundled text, such as {@code examples/index.txt}. */
    public static String text(String name) {
        try (InputStream in = requireNonNull(Assets.class.getResourceAsStream("/driftwood/assets/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The lines of a folder's {@code index.txt}, under the headings that start with {@code #}. */
    public static SequencedMap<String, List<String>> index(String folder) {
        SequencedMap<String, List<String>> groups = new LinkedHashMap<>();
        for (String line : text(folder + "/index.txt").lines().toList()) {
            if (line.startsWith("# ")) {
                groups.put(line.substring("# ".length()), new ArrayList<>());
            } else {
                groups.lastEntry().getValue().add(line);
            }
        }
        return groups;
    }

    private static String address(String name) {
        return requireNonNull(Assets.class.getResource("/driftwood/assets/" + name), name)
                .toExternalForm();
    }
}
