// Reports what the pins drive, and asks the display for what they read.

import { GPIOPinState } from 'rp2040js';

const GPIO_IN = 0x004;
const DRIVES = { [GPIOPinState.Low]: 'low', [GPIOPinState.High]: 'high' };

export function watchGpio(mcu, report, ask) {
  for (const pin of mcu.gpio) {
    pin.addListener((state) => report('pin', pin.index, DRIVES[state] ?? 'released'));
  }

  // Asking at the instant of the read lets the simulator judge whether it came too soon.
  const readRegister = mcu.sio.readUint32.bind(mcu.sio);
  mcu.sio.readUint32 = (offset) => {
    if (offset === GPIO_IN) {
      const levels = ask('sample');
      mcu.gpio.forEach((pin) => pin.setInputValue(Boolean((levels >> pin.index) & 1)));
    }
    return readRegister(offset);
  };
}
