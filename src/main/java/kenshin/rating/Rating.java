package kenshin.rating;

/** What became of a reading: a bill, or a reason to wait. */
public sealed interface Rating permits Bill, Hold {}
