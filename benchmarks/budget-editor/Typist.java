import java.awt.AWTException;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Starts the workbench, presses real keys, and watches the screen until the result's pixels change. */
public final class Typist {

    private static final int RESULT_TINT = 0xffe1eefa;
    private static final int PAGE_TINT = 0xfff2f4f7;
    private static final int EDITS = 30;
    private static final int PAUSE_MILLISECONDS = 200;

    private final Robot robot = new Robot();
    private final Rectangle card;

    private Typist() throws AWTException {
        findCard();
        // The card grows once the formula has wrapped.
        robot.delay(4000);
        card = findCard();
    }

    public static void main(String[] arguments) throws Exception {
        Process etalon = new ProcessBuilder(arguments)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            Typist typist = new Typist();
            if (Boolean.getBoolean("sweep")) {
                typist.sweep();
            } else {
                typist.work();
            }
        } finally {
            etalon.destroy();
            etalon.waitFor();
        }
    }

    private void work() {
        System.out.printf(
                "%-34s%8s%8s%8s%8s%n", "Milliseconds, " + EDITS + " edits each", "first", "median", "90 %", "most");

        click(new Point(card.x - 100, card.y + card.height + 98));
        press(KeyEvent.VK_HOME, KeyEvent.VK_RIGHT, KeyEvent.VK_RIGHT, KeyEvent.VK_F2, KeyEvent.VK_END);
        time("A value, in the table", 100);

        enterFormula();
        time("The formula, over the table", 100);

        click(new Point(pageEdge() + 130, card.y - 28));
        enterFormula();
        time("The formula, over the diagram", 100 + EDITS);
    }

    /** Times each new end of the range until the chart's axis has its last pixel. */
    private void sweep() {
        int edge = pageEdge();
        click(new Point(edge + 480, card.y - 28));
        click(new Point(edge + (card.x + card.width - edge) / 2, card.y + card.height + 72));
        press(KeyEvent.VK_1, KeyEvent.VK_TAB, KeyEvent.VK_2, KeyEvent.VK_0);
        Rectangle axis = new Rectangle(edge + 30, card.y + card.height + 200, 60, 500);
        double[] times = new double[EDITS];
        for (int i = 0; i < EDITS; i++) {
            int[] last = pixels(axis);
            long start = System.nanoTime();
            int key = i % 2 == 0 ? KeyEvent.VK_1 + i / 2 % 9 : KeyEvent.VK_BACK_SPACE;
            robot.keyPress(key);
            robot.keyRelease(key);
            while (System.nanoTime() - start < TimeUnit.MILLISECONDS.toNanos(600)) {
                int[] now = pixels(axis);
                times[i] = Arrays.equals(last, now) ? times[i] : (System.nanoTime() - start) / 1e6;
                last = now;
                robot.delay(3);
            }
            if (times[i] == 0) {
                throw new IllegalStateException("The chart did not change");
            }
        }
        print("The end of a sweep", times);
    }

    private void enterFormula() {
        click(new Point(card.x - 400, card.y + 22));
        robot.keyPress(KeyEvent.VK_CONTROL);
        press(KeyEvent.VK_END);
        robot.keyRelease(KeyEvent.VK_CONTROL);
    }

    /** Counts up the three digits before the caret, so that no formula comes twice, and times each last digit. */
    private void time(String what, int from) {
        double[] times = new double[EDITS];
        for (int i = 0; i < EDITS; i++) {
            int number = from + i + 1;
            edit(KeyEvent.VK_BACK_SPACE);
            if (number % 10 == 0) {
                edit(KeyEvent.VK_BACK_SPACE);
                edit(KeyEvent.VK_0 + number / 10 % 10);
            }
            times[i] = edit(KeyEvent.VK_0 + number % 10);
        }
        print(what, times);
    }

    private static void print(String what, double[] times) {
        double first = times[0];
        Arrays.sort(times);
        System.out.printf(
                "%-34s%8.0f%8.0f%8.0f%8.0f%n",
                what, first, times[EDITS / 2], times[EDITS * 9 / 10 - 1], times[EDITS - 1]);
    }

    /** The milliseconds from a key to the change of the result. */
    private double edit(int key) {
        int[] before = pixels(card);
        long start = System.nanoTime();
        robot.keyPress(key);
        robot.keyRelease(key);
        while (Arrays.equals(before, pixels(card))) {
            if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(20)) {
                throw new IllegalStateException("The result did not change");
            }
            robot.delay(2);
        }
        double milliseconds = (System.nanoTime() - start) / 1e6;
        robot.delay(PAUSE_MILLISECONDS);
        return milliseconds;
    }

    private void press(int... keys) {
        for (int key : keys) {
            robot.keyPress(key);
            robot.keyRelease(key);
            robot.delay(PAUSE_MILLISECONDS);
        }
    }

    /** The pointer leaves afterwards, so that no tool tip covers the result. */
    private void click(Point point) {
        robot.mouseMove(point.x, point.y);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseMove(card.x + 5, card.y + card.height + 600);
        robot.delay(1500);
    }

    private int[] pixels(Rectangle area) {
        return robot.createScreenCapture(area).getRGB(0, 0, area.width, area.height, null, 0, area.width);
    }

    private int pageEdge() {
        BufferedImage line = robot.createScreenCapture(new Rectangle(0, card.y + 5, card.x, 1));
        int x = 0;
        while (line.getRGB(x, 0) != PAGE_TINT) {
            x++;
        }
        return x;
    }

    /** Waits for the result's card, which is the only thing of its colour in the top right corner. */
    private Rectangle findCard() {
        Rectangle corner = new Rectangle(1500, 0, 420, 240);
        for (int attempt = 0; attempt < 240; attempt++) {
            robot.delay(500);
            BufferedImage screen = robot.createScreenCapture(corner);
            Rectangle found = new Rectangle(0, 0, -1, -1);
            for (int i = 0; i < corner.width * corner.height; i++) {
                if (screen.getRGB(i % corner.width, i / corner.width) == RESULT_TINT) {
                    found.add(corner.x + i % corner.width, i / corner.width);
                }
            }
            if (found.width > 250) {
                return found;
            }
        }
        throw new IllegalStateException("The budget did not open");
    }
}
