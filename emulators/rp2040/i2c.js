// Gives I2C0 its time on the wire, at the clock that the firmware set, and reports each transfer.

import { I2CMode } from 'rp2040js';
import { after, requireFunction } from './mcu.js';

const [SDA, SCL] = [4, 5];
const I2C_FUNCTION = 3;
const IC_INTR_MASK = 0x30;
const TX_EMPTY = 1 << 4;
const BYTE_CLOCKS = 9;

export function watchI2c(mcu, report, ask) {
  const i2c = mcu.i2c[0];
  addInterruptMask(i2c);
  // Silicon adds a few cycles to each period, so this errs on the fast, stricter side.
  const hertz = () => mcu.clkSys / (i2c.sclHighPeriod + i2c.sclLowPeriod);
  const take = (clocks, complete) => after(mcu, (clocks * 1e9) / hertz(), complete);

  i2c.onStart = () => {
    requireFunction(mcu, [SDA, SCL], I2C_FUNCTION);
    i2c.completeStart();
  };
  i2c.onConnect = (address, mode) => {
    const direction = mode === I2CMode.Read ? 'read' : 'write';
    const acknowledged = ask('start', address, direction, Math.ceil(hertz()));
    take(1 + BYTE_CLOCKS, () => {
      i2c.completeConnect(Boolean(acknowledged));
      // An abort empties the queue, which rp2040js does not flag.
      if (!acknowledged) i2c.setInterrupts(TX_EMPTY);
    });
  };
  i2c.onWriteByte = (byte) => {
    report('byte', byte);
    take(BYTE_CLOCKS, () => i2c.completeWrite(true));
  };
  i2c.onReadByte = () => {
    const byte = ask('read');
    take(BYTE_CLOCKS, () => i2c.completeRead(byte));
  };
  i2c.onStop = () => {
    report('stop');
    take(1, () => i2c.completeStop());
  };
}

// rp2040js ignores writes to this register, so an async transfer would never be woken.
function addInterruptMask(i2c) {
  const writeRegister = i2c.writeUint32.bind(i2c);
  i2c.writeUint32 = (offset, value) => {
    if (offset !== IC_INTR_MASK) return writeRegister(offset, value);
    i2c.intEnable = value;
    i2c.checkInterrupts();
  };
}
