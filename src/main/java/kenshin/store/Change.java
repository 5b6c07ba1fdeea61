package kenshin.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import kenshin.core.Message;
import org.apiguardian.api.API;

/**
 * What an operator's act is about to do to one subject. Every check has passed, and nothing is stored yet.
 *
 * @param action with the subject, its entry in the audit trail
 * @param result what the operator is told once it is stored
 */
@API(status = INTERNAL)
public record Change(String action, String subject, Message result, Runnable write) {}
