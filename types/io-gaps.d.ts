// What the SDK's IO classes have and their typings leave out. tests/node/esp32/types.test.ts looks for each in the SDK's source.
export {};

declare module "embedded:io/i2c" {
  export default interface I2C {
    close(): void;
  }
}

declare module "embedded:io/spi" {
  export default interface SPI {
    close(): void;
  }
}
