package driftwood.app.page.number;

import driftwood.app.control.Card;
import driftwood.app.control.Nodes;
import driftwood.engine.explain.Words;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.Format;
import driftwood.engine.number.IntFormat;
import driftwood.engine.text.input.Excerpt;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;

/** A switch for every format, and the two widths of a custom one. */
final class FormatChooser extends Card {
    private final NumberModel model;
    private final FlowPane floating = Nodes.flow("chips");
    private final TextField exponentBits = widthField("exponent-bits", "Exponent bits", 4);
    private final TextField fractionBits = widthField("fraction-bits", "Fraction bits", 3);
    private final Label problem = Nodes.paragraph("", "message");

    FormatChooser(NumberModel model) {
        super("chooser");
        this.model = model;
        FlowPane integers = Nodes.flow("chips");
        Stream.concat(Format.all().stream(), model.formats().get().stream())
                .distinct()
                .forEach(format -> (format instanceof IntFormat ? integers : floating)
                        .getChildren()
                        .add(chip(format)));
        Button add = Nodes.button("Add", this::addCustom);
        add.setId("add-custom");
        problem.setId("custom-problem");
        Nodes.setState(problem, "danger", true);
        getChildren()
                .addAll(
                        Nodes.row(Nodes.label("Floating", "term"), Nodes.growing(floating)),
                        Nodes.row(Nodes.label("Integer", "term"), Nodes.growing(integers)),
                        Nodes.row(
                                Nodes.label("Custom", "term"),
                                exponentBits,
                                Nodes.label("exponent bits and"),
                                fractionBits,
                                Nodes.label("fraction bits"),
                                add,
                                problem));
    }

    private TextField widthField(String id, String purpose, int initial) {
        TextField field = Nodes.field(id, purpose, 3, new SimpleStringProperty(Integer.toString(initial)));
        field.setOnAction(_ -> addCustom());
        return field;
    }

    private ToggleButton chip(Format format) {
        ToggleButton chip = Nodes.styled(new ToggleButton(format.title()), "chip");
        chip.setId("show-" + format.id());
        Nodes.hinted(chip, Words.of(format));
        chip.setSelected(model.formats().get().contains(format));
        chip.setOnAction(_ -> {
            model.setShown(format, chip.isSelected());
            chip.setSelected(model.formats().get().contains(format));
        });
        return chip;
    }

    private void addCustom() {
        try {
            FloatFormat custom = FloatFormat.custom(width(exponentBits), width(fractionBits));
            model.setShown(custom, true);
            ToggleButton chip = chip(custom);
            floating.getChildren().removeIf(other -> other.getId().equals(chip.getId()));
            floating.getChildren().add(chip);
            problem.setText("");
        } catch (IllegalArgumentException refused) {
            problem.setText(refused.getMessage());
        }
    }

    private static int width(TextField field) {
        String text = field.getText().strip();
        if (!text.matches("\\d{1,9}")) {
            throw new IllegalArgumentException("“" + Excerpt.of(text) + "” is not a count of bits.");
        }
        return Integer.parseInt(text);
    }
}
