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
  const SPI: import("../drivers/hardware.js").Io["SPI"];
  export default SPI;
}

declare module "embedded:io/socket/tcp" {
  export type TcpTarget = { address: string; port: number } | { from: TCP };

  export default class TCP {
    /** The counts are totals: of the bytes waiting, and of the room to write. */
    constructor(options: TcpTarget & {
      nodelay?: boolean;
      onReadable(count: number): void;
      onWritable(count: number): void;
      onError(): void;
    });
    readonly remoteAddress: string;
    read(count: number): ArrayBuffer | undefined;
    /** The room that is left, or undefined when the write failed. */
    write(bytes: Uint8Array): number | undefined;
    close(): void;
  }
}

declare module "embedded:io/socket/listener" {
  export default class Listener {
    constructor(options: { port: number; onReadable(count: number): void });
    read(): import("embedded:io/socket/tcp").default | undefined;
    close(): void;
  }
}

declare module "embedded:io/socket/udp" {
  export default class UDP {
    constructor(options: { onReadable(count: number): void });
    read(): ArrayBuffer | undefined;
    write(bytes: Uint8Array, address: string, port: number): void;
    close(): void;
  }
}

declare module "net" {
  const Net: { resolve(host: string, callback: (host: string, address: string | undefined) => void): void };
  export default Net;
}

/** The name under which XS knows drivers/esp32/board.ts. */
declare module "inkwake/drivers/esp32/board" {
  export const guard: typeof import("../drivers/esp32/board.js").guard;
  const platform: typeof import("../drivers/esp32/board.js").default;
  export default platform;
}
