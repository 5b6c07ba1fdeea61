package kenshin.tariff;

import static org.apiguardian.api.API.Status.INTERNAL;

import kenshin.core.Coded;
import org.apiguardian.api.API;

/** What a plan supplies, as retailers must report it (電灯, 電力). Nothing in a plan's prices tells them apart for certain. */
@API(status = INTERNAL)
public enum SupplyClass implements Coded {
    LIGHTING,
    POWER,
    UNSTATED
}
