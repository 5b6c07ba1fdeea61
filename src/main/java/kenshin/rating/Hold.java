package kenshin.rating;

import kenshin.core.Message;

/** Why a reading cannot be billed yet (保留). The message gives this case's facts, and the reason its remedy. */
public record Hold(HoldReason reason, Message message) implements Rating {}
