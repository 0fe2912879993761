// What an app with the wake cycle imports. docs/writing-an-app.md describes it.
export { frozen } from "../base/frozen.js";
export { run } from "../main.js";
export { defineScreen, type ScreenContext, type ScreenType } from "../wake/screen.js";
export * as fields from "../wake/settings/fields.js";
