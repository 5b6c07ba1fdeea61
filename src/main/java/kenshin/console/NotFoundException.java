package kenshin.console;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The address names something that is not there, or no longer. */
@API(status = INTERNAL)
public final class NotFoundException extends RuntimeException {}
