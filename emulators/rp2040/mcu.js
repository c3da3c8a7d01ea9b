// Loads firmware into an RP2040 and steps it.

import { ConsoleLogger, LogLevel, RP2040 } from 'rp2040js';

const FLASH = 0x10000000;
const VECTOR_TABLE = FLASH + 0x100;
const LOADABLE_SEGMENT = 1;
const SEV = 0xbf40;

// rp2040js has no boot ROM, so this starts where the second-stage boot loader would end.
export function boot(elf) {
  const mcu = new RP2040();
  mcu.logger = new ConsoleLogger(LogLevel.Error, true);
  mcu.onBreak = () => {
    throw new Error(`the firmware panicked near 0x${mcu.core.PC.toString(16)}`);
  };
  for (const { address, bytes } of segments(elf)) {
    mcu.flash.set(bytes, address - FLASH);
  }
  mcu.core.VTOR = VECTOR_TABLE;
  mcu.core.SP = mcu.readUint32(VECTOR_TABLE);
  mcu.core.PC = mcu.readUint32(VECTOR_TABLE + 4) & ~1;
  return mcu;
}

function* segments(elf) {
  const [table, entrySize] = [elf.readUInt32LE(28), elf.readUInt16LE(42)];
  for (let index = 0; index < elf.readUInt16LE(44); index++) {
    const field = (n) => elf.readUInt32LE(table + index * entrySize + 4 * n);
    const [type, offset, , address, size] = [0, 1, 2, 3, 4].map(field);
    if (type === LOADABLE_SEGMENT && size > 0) {
      yield { address, bytes: elf.subarray(offset, offset + size) };
    }
  }
}

export function runUntil(mcu, endNanos) {
  const { clock, core } = mcu;
  while (clock.nanos < endNanos) {
    if (core.waiting) {
      const toAlarm = clock.nextAlarm ? clock.nanosToNextAlarm : Infinity;
      clock.tick(Math.min(toAlarm, endNanos - clock.nanos));
    } else {
      // rp2040js skips SEV, with which a task that wakes itself keeps the executor from sleeping.
      if (mcu.flash16[(core.PC - FLASH) >> 1] === SEV) core.eventRegistered = true;
      clock.tick((core.executeInstruction() * 1e9) / mcu.clkSys);
    }
  }
}

export function after(mcu, nanos, action) {
  mcu.clock.createAlarm(action).schedule(nanos);
}

// rp2040js does not route buses to pins, so a bus on the wrong ones would pass unseen.
export function requireFunction(mcu, pins, functionSelect) {
  if (pins.some((pin) => mcu.gpio[pin].functionSelect !== functionSelect)) {
    throw new Error(`the bus is not on GP${pins.join(' and GP')}`);
  }
}
