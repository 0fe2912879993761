// The SDK modules that drivers/esp32 uses, as they are at 8.2.3; the npm typings describe an older SDK.

declare module "embedded:io/digital" {
  const Digital: import("../drivers/hardware.js").Io["Digital"];
  export default Digital;
}

declare module "embedded:io/i2c" {
  const I2C: import("../drivers/hardware.js").Io["I2C"];
  export default I2C;
}

declare module "embedded:io/spi" {
  const SPI: new (options: import("../drivers/hardware.js").SpiOptions) => {
    write(bytes: Uint8Array): void;
    read(into: Uint8Array): unknown;
    flush(): void;
    close(): void;
  };
  export default SPI;
}

/** The name under which XS knows drivers/esp32/board.ts. */
declare module "inkwake/drivers/esp32/board" {
  export const guard: typeof import("../drivers/esp32/board.js").guard;
  const platform: typeof import("../drivers/esp32/board.js").default;
  export default platform;
}
