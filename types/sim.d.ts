// The names under which XS knows the simulator's entries.

declare module "inkwake/sim/mcsim/set-up" {
  export const runOnDesk: typeof import("../sim/mcsim/set-up.js").runOnDesk;
}

declare module "inkwake/sim/library/set-up" {
  export const { setUpOnDesk }: typeof import("../sim/library/set-up.js");
}

/** The SDK's `setup/piu` for the ESP32. */
declare module "inkwake/sim/library/device-setup" {
  export default function setUp(done: () => void): void;
}

declare module "inkwake/sim/xs/own-app" {
  export const { runOnPipe }: typeof import("../sim/xs/own-app.js");
}
