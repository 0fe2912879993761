import { frozen } from "../../base/frozen.js";

/** The words of the sieve's state, in the order of the struct in kernels/ical-sieve.c. Days count from 1970. */
export const word = frozen({
  /** Set by the caller: events wholly outside these days are dropped. */
  fromDay: 0,
  toDay: 1,
  /** Read by the caller: when `isReady`, the first `used` bytes of the block are whole lines. */
  isReady: 2,
  used: 3,
  lineStart: 4,
  property: 5,
  afterBreak: 6,
  inEvent: 7,
  foreignDepth: 8,
  mustKeep: 9,
  firstDay: 10,
  lastDay: 11,
  startDay: 12,
  endDay: 13,
  durationDays: 14,
  count: 15,
});
