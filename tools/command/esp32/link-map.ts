/** What a linked image takes of the chip's own RAM before it runs. */
export interface RamUse {
  iramBytes: number;
  iramRoom: number;
  dramBytes: number;
  dramRoom: number;
}

/** Reads the map that GNU ld writes: the sections that lie in ESP-IDF's two regions of RAM. */
export function readLinkMap(text: string): RamUse {
  const sections = Array.from(text.matchAll(/^\.\S+\s+(0x[0-9a-f]+) +(0x[0-9a-f]+)/gm), ([, at, size]) => [Number(at), Number(size)]);
  const use = (region: string): [used: number, room: number] => {
    const [start, room] = new RegExp(`^${region} +(\\S+) +(\\S+)`, "m").exec(text)?.slice(1).map(Number) ?? [];
    if (room === undefined) throw new Error(`The link map has no region ${region}.`);
    return [sections.filter(([at]) => at >= start && at < start + room).reduce((sum, [, size]) => sum + size, 0), room];
  };
  const [[iramBytes, iramRoom], [dramBytes, dramRoom]] = [use("iram0_0_seg"), use("dram0_0_seg")];
  return { iramBytes, iramRoom, dramBytes, dramRoom };
}
