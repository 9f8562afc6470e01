package org.etalon.driver;

/**
 * Where a field or an option was found in a line.
 *
 * @param name what stands in the braces
 */
public record Span(String name, int start, int end) {

    public String in(String line) {
        return line.substring(start, end);
    }
}
