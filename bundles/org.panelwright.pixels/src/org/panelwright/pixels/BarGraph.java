package org.panelwright.pixels;

/** A level as a bar that fills from the left. */
public final class BarGraph {
    private static final int MOST_SEGMENTS = 16;

    private BarGraph() {}

    /** Only 0 looks empty and only {@code maximum} looks full. A value outside that range is brought into it. */
    public static Bitmap draw(long value, long maximum, Size area) {
        long most = Math.max(1, maximum);
        long level = Math.max(0, Math.min(value, most));
        int room = area.width() > 8 ? area.width() - 2 : area.width();
        int height = area.height() > 12 ? Math.max(12, area.height() / 2) : area.height();
        boolean few = most > 1 && most <= MOST_SEGMENTS && (room + 1) / most >= 3;
        Size size = new Size(room, height);
        return Alignment.CENTRED.place(
                few ? segments((int) level, (int) most, size) : continuous(level, most, size), area);
    }

    /** A segment that is off keeps its foot, so that the scale shows. */
    private static Bitmap segments(int level, int count, Size room) {
        int pitch = (room.width() + 1) / count;
        return Bitmap.of(
                new Size(pitch * count - 1, room.height()),
                (x, y) -> x % pitch < pitch - 1 && (x / pitch < level || y == room.height() - 1));
    }

    private static Bitmap continuous(long level, long most, Size size) {
        int inset = size.height() >= 6 && size.width() >= 8 ? 2 : 1;
        int track = size.width() - 2 * inset;
        long share = Math.round((double) level / most * track);
        long filled = level == 0 || level == most ? share : Math.max(1, Math.min(track - 1, share));
        return Bitmap.of(size, (x, y) -> {
            boolean side = x == 0 || x == size.width() - 1;
            boolean rim = y == 0 || y == size.height() - 1;
            return side != rim || x >= inset && x < inset + filled && y >= inset && y < size.height() - inset;
        });
    }
}
