package driftwood.app.shell;

/** Type grows with the window, so that a projector or a 4K screen is filled and not left with fine print. */
final class TypeSize {
    static final int MOST_ZOOM_IN = 6;
    static final int MOST_ZOOM_OUT = 3;

    private static final double ZOOM_STEP = 1.1;

    private TypeSize() {}

    /** The base size in pixels: 13 at 1024×700, 14 at 1280×800, 17 at 1920×1080 and 34 at 4K. A presenter has 20 at 720p. */
    static String style(double width, double height, boolean presenting, int zoom) {
        int least = width >= 1200 && height >= 740 ? 14 : 13;
        int fitting = (int) (presenting ? Math.min(width / 64, height / 36) : Math.min(width / 106, height / 63));
        return "-fx-font-size: " + Math.round(Math.max(least, fitting) * Math.pow(ZOOM_STEP, zoom)) + "px";
    }
}
