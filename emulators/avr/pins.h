// What is wired to each part. These are called after every instruction.

#pragma once

#include <simavr/sim_avr.h>

// Reports the pins D0 to D13 of an Arduino Uno.
void watch_uno_pins(avr_t *avr, unsigned long long nanos);

// Reports the I2C writes that an ATtiny85 makes by moving PB0 (SDA) and PB2 (SCL).
void watch_attiny85_i2c(avr_t *avr, unsigned long long nanos);
