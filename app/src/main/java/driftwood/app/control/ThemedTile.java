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
    public ThemedTile(String title, Node content) {
        Tile tile = TileBuilder.create()
                .skinType(Tile.SkinType.CUSTOM)
                .title(title)
                .textVisible(false)
                .graphic(content)
                .textSize(Tile.TextSize.BIGGER)
                .backgroundColor(Color.TRANSPARENT)
                .customFontEnabled(true)
                .customFont(Font.font("Inter SemiBold", 1))
                .animated(false)
                .build();
        tile.setMinSize(0, 0);
        tile.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        tile.setAccessibleText(title);
        tile.setFocusTraversable(false);
        getStyleClass().addAll("card", "themed-tile");
        getChildren().addAll(swatch(tile::setTitleColor), tile);
    }

    /** An unseen label, which passes on the colour that the stylesheet gives it. */
    private static Label swatch(Consumer<Color> use) {
        Label swatch = new Label();
        Nodes.setShown(swatch, false);
        swatch.textFillProperty().subscribe(fill -> use.accept((Color) fill));
        return swatch;
    }
}
