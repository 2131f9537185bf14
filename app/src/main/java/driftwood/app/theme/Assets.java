package driftwood.app.theme;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import org.kordamp.ikonli.feather.FeatherIkonHandler;

/** The files of {@code assets/}, which the build puts into the jar. */
public final class Assets {
    private static final List<String> FONTS =
            List.of("Inter-Regular", "Inter-SemiBold", "JetBrainsMono-Regular", "JetBrainsMono-Bold");
    private static boolean fontsLoaded;

    private Assets() {}

    public static void loadFonts() {
        if (!fontsLoaded) {
            FONTS.forEach(name -> Font.loadFont(address("fonts/" + name + ".ttf"), 0));
            Font.loadFont(new FeatherIkonHandler().getFontResource().toExternalForm(), 0);
            fontsLoaded = true;
        }
    }

    public static Image icon() {
        return new Image(address("icons/driftwood.png"));
    }

    private static String address(String name) {
        return requireNonNull(Assets.class.getResource("/driftwood/assets/" + name), name)
                .toExternalForm();
    }
}
