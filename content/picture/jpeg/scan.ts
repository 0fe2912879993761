import { broken } from "./errors.js";
import { Block, Mode, Scan } from "./fields.js";
import type { FrameHeader } from "./frame.js";
import type { Input, Reading } from "./input.js";
import type { Tables } from "./tables.js";

export interface ScanHeader {
  parts: { plane: number; dcId: number; acId: number }[];
  mode: number;
  /** The band of coefficients, in zigzag order, and the low bits left for later scans. */
  first: number;
  last: number;
  shift: number;
}

export function* readScanHeader(input: Input, { components, progressive }: FrameHeader): Reading<ScanHeader> {
  const [count] = yield* input.take(1);
  if (count === 0) throw broken("a scan is empty");
  const parts: ScanHeader["parts"] = [];
  while (parts.length < count) {
    const [id, ids] = yield* input.take(2);
    // Some writers give every component the same name.
    const plane = components.findIndex((component, index) => component.id === id && !parts.some((part) => part.plane === index));
    if (plane < 0) throw broken("a scan names a colour that the picture lacks");
    parts.push({ plane, dcId: ids >> 4, acId: ids & 15 });
  }
  const [first, last, bits] = yield* input.take(3);
  if (!progressive) {
    const isWhole = count === components.length && !components.some(({ begun }) => begun);
    return { parts, mode: isWhole ? Mode.streamed : Mode.sequential, first: 0, last: 63, shift: 0 };
  }
  const shift = bits & 15,
    refines = bits >= 16;
  const isValid =
    (first === 0 ? last === 0 : first <= last && last < 64 && count === 1) && shift < 14 && (!refines || bits >> 4 === shift + 1);
  if (!isValid) throw broken("a progressive scan is not valid");
  const mode = first === 0 ? (refines ? Mode.dcRefine : Mode.dcFirst) : refines ? Mode.acRefine : Mode.acFirst;
  return { parts, mode, first, last, shift };
}

/** Sets `scan` up for the kernel, and notes in the components what the scan brings them. */
export function startScan(scan: Int32Array, header: ScanHeader, frame: FrameHeader, tables: Tables, interval: number): void {
  const { parts, mode, first, last, shift } = header;
  const needsDc = first === 0 && mode !== Mode.dcRefine;
  scan.fill(0);
  let blockCount = 0;
  for (const { plane, dcId, acId } of parts) {
    const component = frame.components[plane];
    if (needsDc && !component.begun) tables.bindQuantisers(plane, component.quantiser);
    component.begun ||= needsDc;
    if (shift === 0) component.finished += last - first + 1;
    const dcTable = needsDc ? tables.huffmanSlot(dcId, "dc") : 0;
    const acTable = last > 0 ? tables.huffmanSlot(acId, "ac") : 0;
    const { across, down } = component;
    for (let index = 0; index < (parts.length > 1 ? across * down : 1); index++) {
      if (blockCount === Block.most) throw broken(`it has more than ${Block.most} blocks in a unit`);
      scan.set([plane, index % across, Math.floor(index / across), dcTable, acTable], Scan.blocks + Block.length * blockCount++);
    }
  }
  // In a scan of one component, each block is a unit.
  const { across, down } = parts.length > 1 ? { across: 1, down: 1 } : frame.components[parts[0].plane];
  const unitsWide = Math.ceil((frame.width * across) / (8 * frame.mostAcross));
  const unitsHigh = Math.ceil((frame.height * down) / (8 * frame.mostDown));
  scan.set([mode, first, last, shift, unitsWide, unitsHigh, blockCount, interval], Scan.mode);
}
