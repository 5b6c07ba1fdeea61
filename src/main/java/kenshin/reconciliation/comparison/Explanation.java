package kenshin.reconciliation.comparison;

import static org.apiguardian.api.API.Status.INTERNAL;

import kenshin.core.Message;
import kenshin.core.Yen;
import org.apiguardian.api.API;

/**
 * A part of one bill's difference.
 *
 * @param amount kenshin's less the other system's
 * @param evidence this bill's own figures
 * @param advice what would mend it, in words that other bills with the same fault share
 */
@API(status = INTERNAL)
public record Explanation(Cause cause, Yen amount, Message evidence, Message advice) {}
