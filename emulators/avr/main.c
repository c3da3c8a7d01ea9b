// Runs firmware on simavr's ATmega328P at 16 MHz: avr ELF MILLISECONDS
//
// It speaks the lines that ../README.md describes. Pins have the Arduino Uno's numbers.

#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { MEGAHERTZ = 16, PINS = 14, DDRB = 0x24, DDRD = 0x2A };
// The opcodes of `out`, less the register that it stores.
enum { OUT_MASK = 0xFE0F, OUT_SPL = 0xBE0D, OUT_SPH = 0xBE0E };

static unsigned long long nanos(const avr_t *avr) { return avr->cycle * 1000 / MEGAHERTZ; }

static void report_pins(const avr_t *avr) {
    static const char *const names[] = {"released", "low", "high"};
    static int drives[PINS];
    for (int pin = 0; pin < PINS; pin++) {
        // Each PORT register follows its DDR.
        const uint8_t *ddr = &avr->data[pin < 8 ? DDRD : DDRB];
        int drive = ddr[0] >> pin % 8 & 1 ? 1 + (ddr[1] >> pin % 8 & 1) : 0;
        if (drive != drives[pin]) printf("%llu pin %d %s\n", nanos(avr), pin, names[drive]);
        drives[pin] = drive;
    }
}

// simavr's own logger writes to standard output.
static void log_errors(avr_t *avr, const int level, const char *format, va_list arguments) {
    (void)avr;
    if (level <= LOG_ERROR) vfprintf(stderr, format, arguments);
}

int main(int argc, char **argv) {
    avr_global_logger_set(log_errors);
    elf_firmware_t firmware = {0};
    if (argc != 3 || elf_read_firmware(argv[1], &firmware) != 0) {
        fputs("usage: avr ELF MILLISECONDS\n", stderr);
        return EXIT_FAILURE;
    }
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    firmware.frequency = MEGAHERTZ * 1000000;
    avr_load_firmware(avr, &firmware);

    unsigned long long end = strtoull(argv[2], NULL, 10) * 1000000;
    unsigned lowest_sp = avr->ramend;
    // SP is written in halves, and means nothing between the two.
    bool sp_is_torn = false;
    while (nanos(avr) < end) {
        int opcode = (avr->flash[avr->pc] | avr->flash[avr->pc + 1] << 8) & OUT_MASK;
        if (opcode == OUT_SPH || opcode == OUT_SPL) sp_is_torn = !sp_is_torn;
        if (avr_run(avr) != cpu_Running) {
            fprintf(stderr, "the firmware stopped at 0x%x\n", avr->pc);
            return EXIT_FAILURE;
        }
        unsigned sp = avr->data[R_SPL] | avr->data[R_SPH] << 8;
        if (!sp_is_torn && sp < lowest_sp) lowest_sp = sp;
        report_pins(avr);
    }
    end = nanos(avr);
    unsigned statics = firmware.datasize + firmware.bsssize;
    printf("%llu used %u %u\n%llu end\n", end, statics, avr->ramend - lowest_sp, end);
    return EXIT_SUCCESS;
}
