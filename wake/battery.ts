/** Below this no cell is fitted, and the board runs on USB. */
const absentVolts = 2.5;
/** A resting cell recovers a little, which must not pass for a charge. */
const recoveryVolts = 0.2;

export function isBatteryLow(volts: number | undefined, lowVolts: number, wasLow: boolean): boolean {
  return volts !== undefined && volts > absentVolts && volts < lowVolts + (wasLow ? recoveryVolts : 0);
}

/** A rough figure for one lithium-polymer cell, in steps of ten. The cell is flat at about 3.8 V for much of its charge. */
export function batteryPercent(volts: number | undefined): number | undefined {
  if (volts === undefined || volts <= absentVolts) return undefined;
  return [3.5, 3.68, 3.74, 3.77, 3.8, 3.84, 3.9, 3.96, 4.04, 4.12].filter((step) => volts >= step).length * 10;
}
