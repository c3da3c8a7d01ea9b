#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "pins.h"

enum { PINB = 0x36, DDRB = 0x37, PORTB = 0x38, SDA = 1 << 0, SCL = 1 << 2 };
// Each byte is reported as if sent at a PCF8574's top speed, and so as to end when it really did.
// The replay refuses bytes that overlap, which is how a faster clock would show.
enum { HERTZ = 100000, BYTE_NANOS = 9 * (1000000000 / HERTZ) };

static struct {
    unsigned long long began;
    bool is_open, is_addressed, is_acknowledged;
    // The clocks of this byte that have risen. The ninth is for the acknowledge.
    int clocks;
    uint8_t byte;
} transfer;

static void fail(const char *why) {
    fprintf(stderr, "%s\n", why);
    exit(EXIT_FAILURE);
}

static void ask_for_address(void) {
    if (transfer.byte & 1) fail("I2C reads are not emulated");
    printf("%llu start %d write %d\n", transfer.began, transfer.byte >> 1, HERTZ);
    fflush(stdout);
    int answer;
    if (scanf("%d", &answer) != 1) fail("no answer came");
    transfer.is_acknowledged = answer;
}

static void clock_fell(unsigned long long nanos) {
    if (transfer.clocks == 8 && !transfer.is_addressed) ask_for_address();
    if (transfer.clocks == 9) {
        if (transfer.is_addressed) printf("%llu byte %d\n", nanos - BYTE_NANOS, transfer.byte);
        transfer.is_addressed = true;
        transfer.clocks = 0;
    }
}

void watch_attiny85_i2c(avr_t *avr, unsigned long long nanos) {
    static bool had_sda = true, had_scl = true, device_pulls_sda = false;
    if (avr->data[DDRB] & avr->data[PORTB] & (SDA | SCL)) fail("an I2C line is driven high");
    bool sda = !(avr->data[DDRB] & SDA), scl = !(avr->data[DDRB] & SCL);

    if (scl && had_scl && sda != had_sda) {
        if (sda) printf("%llu stop\n", nanos);
        transfer = (typeof(transfer)){.began = nanos, .is_open = !sda};
    } else if (transfer.is_open && scl && !had_scl) {
        if (transfer.clocks++ < 8) transfer.byte = transfer.byte << 1 | sda;
    } else if (transfer.is_open && !scl && had_scl) {
        clock_fell(nanos);
        device_pulls_sda = transfer.clocks == 8 && transfer.is_acknowledged;
    }
    had_sda = sda;
    had_scl = scl;
    avr->data[PINB] = (sda && !device_pulls_sda ? SDA : 0) | (scl ? SCL : 0);
}
