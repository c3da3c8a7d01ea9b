// Runs firmware on rp2040js: node main.js ELF MILLISECONDS
//
// It speaks the lines that ../README.md describes.

import { readFileSync, readSync, writeFileSync } from 'node:fs';
import { watchGpio } from './gpio.js';
import { watchI2c } from './i2c.js';
import { boot, runUntil } from './mcu.js';
import { watchSpi } from './spi.js';

const RAM = 0x20000000;

const [elf, milliseconds] = process.argv.slice(2);
const mcu = boot(readFileSync(elf));

function report(...words) {
  writeFileSync(1, `${Math.round(mcu.clock.nanos)} ${words.join(' ')}\n`);
}

function ask(...words) {
  report(...words);
  const answer = Buffer.alloc(32);
  return Number(answer.toString('ascii', 0, readSync(0, answer)));
}

watchGpio(mcu, report, ask);
watchI2c(mcu, report, ask);
watchSpi(mcu, report);
try {
  runUntil(mcu, milliseconds * 1e6);
} finally {
  // After a panic, the log in here has the message.
  report('ram', RAM, Buffer.from(mcu.sram).toString('hex'));
}
report('end');
