package driftwood.app.shell;

/** Type grows with the window, so that a projector or a 4K screen is filled and not left with fine print. */
final class TypeSize {
    private TypeSize() {}

    /** The base size in pixels: 13 at 1024×700, 14 at 1280×800, 17 at 1920×1080 and 34 at 4K. */
    static int forWindow(double width, double height) {
        int least = width >= 1200 && height >= 740 ? 14 : 13;
        return Math.max(least, (int) Math.min(width / 106, height / 63));
    }
}
