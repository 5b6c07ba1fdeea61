package kenshin.console.login;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private Instant now = Instant.EPOCH;
    private final Throttle throttle = new Throttle(((InstantSource) () -> now).withZone(ZoneId.of("Asia/Tokyo")));

    @Test
    void aNameGetsFiveTriesInTenMinutesFromAnywhere() {
        for (int guess = 0; guess < 5; guess++) {
            assertThat(throttle.admit("clerk", "address " + guess)).isTrue();
        }
        now = now.plusSeconds(599);
        assertThat(throttle.admit("clerk", "elsewhere")).isFalse();
        assertThat(throttle.admit("auditor", "elsewhere")).isTrue();
        now = now.plusSeconds(1);
        assertThat(throttle.admit("clerk", "elsewhere")).isTrue();
    }

    @Test
    void anAddressGetsTwentyThoughItLogsInBetweenThem() {
        for (int guess = 0; guess < 20; guess++) {
            assertThat(throttle.admit("own", "here")).isTrue();
            throttle.succeeded("own", "here");
            assertThat(throttle.admit("name " + guess, "here")).isTrue();
        }
        assertThat(throttle.admit("another", "here")).isFalse();
    }
}
