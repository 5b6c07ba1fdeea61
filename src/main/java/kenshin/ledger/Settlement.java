package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A part of a debt that was set off or collected.
 *
 * @param item that part, with the dates that it had then
 * @param creditId the entry that settled it
 */
@API(status = INTERNAL)
public record Settlement(OpenItem item, String creditId) {}
