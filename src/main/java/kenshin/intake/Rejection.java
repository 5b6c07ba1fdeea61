package kenshin.intake;

import java.util.Map;
import kenshin.core.Fault;

/**
 * A row that was not taken in.
 *
 * @param cells by English column name
 */
record Rejection(long rowId, RejectionReason reason, Fault fault, Map<String, String> cells) {}
