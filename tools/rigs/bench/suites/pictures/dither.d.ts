declare module "commodetto/Dither" {
  export default class Dither {
    constructor(options: { width: number });
    send(rows: number, grey: Uint8Array, greyOffset: number, packed: Uint8Array, packedOffset: number): void;
  }
}
