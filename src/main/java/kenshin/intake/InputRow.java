package kenshin.intake;

/** A record with its id and the line on which it stands. */
public record InputRow<T>(long id, long line, T value) {}
