package driftwood.app.control;

import javafx.scene.layout.VBox;

/** A framed panel of a page. It remembers its height, for which a scroll pane asks many times in each layout. */
public class Card extends VBox {
    private double measuredWidth = Double.NaN;
    private double measuredHeight;

    public Card(String... styleClasses) {
        getStyleClass().add("card");
        getStyleClass().addAll(styleClasses);
    }

    @Override
    public void requestLayout() {
        measuredWidth = Double.NaN;
        super.requestLayout();
    }

    @Override
    protected double computePrefHeight(double width) {
        if (width != measuredWidth) {
            measuredHeight = super.computePrefHeight(width);
            measuredWidth = width;
        }
        return measuredHeight;
    }

    @Override
    protected double computeMinHeight(double width) {
        return prefHeight(width);
    }
}
