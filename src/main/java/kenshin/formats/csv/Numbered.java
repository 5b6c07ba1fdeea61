package kenshin.formats.csv;

/** A value with the line of the file that gave it. */
public record Numbered<T>(long line, T value) {}
