import type { VirtualBoard } from "../../sim/node/virtual-board.js";
import { simulate as simulateNow, type SimulationOptions } from "../../tools/command/simulator/simulation.js";
import { hungMs } from "./patience.js";

/**
 * A virtual board that owes nothing to real time: it starts on a fixed day, and waits for real servers and callers however slow they are.
 * For a server that stays silent, give the wake a short `patienceMs`.
 */
export function simulate(options: SimulationOptions): Promise<VirtualBoard> {
  return simulateNow({ at: Date.UTC(2027, 0, 4, 8), patienceMs: hungMs, ...options });
}
