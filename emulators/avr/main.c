// Runs firmware on simavr: avr atmega328p|attiny85 ELF MILLISECONDS
//
// It speaks the lines that ../README.md describes.

#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pins.h"

// The opcodes of `out`, less the register that it stores.
enum { OUT_MASK = 0xFE0F, OUT_SPL = 0xBE0D, OUT_SPH = 0xBE0E };

typedef struct {
    const char *name;
    unsigned megahertz;
    void (*watch)(avr_t *avr, unsigned long long nanos);
} part_t;

static const part_t *find_part(const char *name) {
    static const part_t parts[] = {
        {"atmega328p", 16, watch_uno_pins},
        {"attiny85", 8, watch_attiny85_i2c},
    };
    for (size_t index = 0; index < sizeof parts / sizeof *parts; index++) {
        if (strcmp(parts[index].name, name) == 0) return &parts[index];
    }
    return NULL;
}

static unsigned long long nanos(const avr_t *avr) {
    return avr->cycle * 1000 / (avr->frequency / 1000000);
}

// simavr's own logger writes to standard output.
static void log_errors(avr_t *avr, const int level, const char *format, va_list arguments) {
    (void)avr;
    if (level <= LOG_ERROR) vfprintf(stderr, format, arguments);
}

int main(int argc, char **argv) {
    avr_global_logger_set(log_errors);
    elf_firmware_t firmware = {0};
    const part_t *part = argc == 4 ? find_part(argv[1]) : NULL;
    if (!part || elf_read_firmware(argv[2], &firmware) != 0) {
        fputs("usage: avr atmega328p|attiny85 ELF MILLISECONDS\n", stderr);
        return EXIT_FAILURE;
    }
    avr_t *avr = avr_make_mcu_by_name(part->name);
    avr_init(avr);
    firmware.frequency = part->megahertz * 1000000;
    avr_load_firmware(avr, &firmware);

    unsigned long long end = strtoull(argv[3], NULL, 10) * 1000000;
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
        part->watch(avr, nanos(avr));
    }
    end = nanos(avr);
    unsigned statics = firmware.datasize + firmware.bsssize;
    printf("%llu used %u %u\n%llu end\n", end, statics, avr->ramend - lowest_sp, end);
    return EXIT_SUCCESS;
}
