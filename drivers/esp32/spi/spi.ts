import SdkSpi from "embedded:io/spi";
import type { Spi, SpiOptions } from "../../hardware.js";

/** The SDK's SPI, with a way for C to send bytes that each need a chip select of their own. */
export class Esp32Spi extends SdkSpi implements Spi {
  readonly #options: SpiOptions;

  constructor(options: SpiOptions) {
    super(options);
    this.#options = options;
  }

  writeEach(bytes: Uint8Array, select: number): void {
    const { port, hz, mode = 0 } = this.#options;
    native("inkwake_spi_writeEach")(port, hz, mode, select, bytes);
  }
}
