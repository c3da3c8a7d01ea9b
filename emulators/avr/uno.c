#include <stdio.h>

#include "pins.h"

enum { PINS = 14, DDRB = 0x24, DDRD = 0x2A };

void watch_uno_pins(avr_t *avr, unsigned long long nanos) {
    static const char *const names[] = {"released", "low", "high"};
    static int drives[PINS];
    for (int pin = 0; pin < PINS; pin++) {
        // Each PORT register follows its DDR.
        const uint8_t *ddr = &avr->data[pin < 8 ? DDRD : DDRB];
        int drive = ddr[0] >> pin % 8 & 1 ? 1 + (ddr[1] >> pin % 8 & 1) : 0;
        if (drive != drives[pin]) printf("%llu pin %d %s\n", nanos, pin, names[drive]);
        drives[pin] = drive;
    }
}
