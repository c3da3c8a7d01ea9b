// Turns the bytes of SPI0 into edges on its pins, at the clock that the firmware set.

import { after, requireFunction } from './mcu.js';

const [SCK, TX] = [18, 19];
const SPI_FUNCTION = 1;

export function watchSpi(mcu, report) {
  const spi = mcu.spi[0];

  function shiftOut(byte, bit) {
    const halfPeriod = 0.5e9 / spi.clockFrequency;
    report('pin', TX, (byte >> bit) & 1 ? 'high' : 'low');
    after(mcu, halfPeriod, () => report('pin', SCK, 'high'));
    after(mcu, 2 * halfPeriod, () => {
      report('pin', SCK, 'low');
      if (bit > 0) shiftOut(byte, bit - 1);
      else spi.completeTransmit(0);
    });
  }

  spi.onTransmit = (byte) => {
    if (spi.spiMode !== 0) throw new Error('only SPI mode 0 is emulated');
    requireFunction(mcu, [SCK, TX], SPI_FUNCTION);
    shiftOut(byte, spi.dataBits - 1);
  };
}
