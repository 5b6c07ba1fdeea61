package kenshin.formats.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * One row of a history file.
 *
 * @param cancelled the row takes back the stored period that starts on the same day (取消)
 */
@API(status = INTERNAL)
public record HistoryRow(PastPeriod past, boolean cancelled) {}
