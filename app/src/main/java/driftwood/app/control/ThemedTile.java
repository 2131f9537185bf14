package driftwood.app.control;

import eu.hansolo.tilesfx.Tile;
import eu.hansolo.tilesfx.TileBuilder;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;

/** A TilesFX tile around some content. Tiles ignore stylesheets, so this one is told the theme's colours and type. */
public final class ThemedTile extends StackPane {
    public ThemedTile(String title, String footnote, Node content) {
        Tile tile = TileBuilder.create()
                .skinType(Tile.SkinType.CUSTOM)
                .title(title)
                .text(footnote)
                .graphic(content)
                .textSize(Tile.TextSize.BIGGER)
                .backgroundColor(Color.TRANSPARENT)
                .customFontEnabled(true)
                .customFont(Font.font("Inter", 1))
                .animated(false)
                .build();
        tile.setMinSize(0, 0);
        tile.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        tile.setAccessibleText(title + ". " + footnote);
        tile.setFocusTraversable(false);
        getStyleClass().addAll("card", "themed-tile");
        getChildren().addAll(swatch(tile::setTitleColor), swatch(tile::setTextColor, "muted"), tile);
    }

    /** An unseen label, which passes on the colour that the stylesheet gives it. */
    private static Label swatch(Consumer<Color> use, String... styleClasses) {
        Label swatch = Nodes.label("", styleClasses);
        Nodes.setShown(swatch, false);
        swatch.textFillProperty().subscribe(fill -> use.accept((Color) fill));
        return swatch;
    }
}
