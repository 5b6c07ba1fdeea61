package kenshin.console;

/** The address names something that is not there, or no longer. */
final class NotFoundException extends RuntimeException {}
