// The SDK's hardware classes, and the modules that only a chip has.
/// <reference types="@moddable/typings/embedded_io/_common" />
/// <reference types="@moddable/typings/embedded_io/digital" />
/// <reference types="@moddable/typings/embedded_io/i2c" />
/// <reference types="@moddable/typings/embedded_io/spi" />

/** The name under which XS knows drivers/esp32/board.ts. */
declare module "inkwake/drivers/esp32/board" {
  export const guard: typeof import("../drivers/esp32/board.js").guard;
  const platform: typeof import("../drivers/esp32/board.js").default;
  export default platform;
}
