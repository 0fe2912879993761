// What an app with the wake cycle imports. docs/writing-an-app.md describes it.
import { frozen } from "../base/frozen.js";
import { flag, list, number, oneOf, optional, secret, text, url, whole, withDefault } from "../wake/settings/fields.js";

export { run } from "../main.js";
export { defineScreen, type ScreenContext, type ScreenType } from "../wake/screen.js";
export { frozen };

/** Readers of a screen's settings. Each names the key when it refuses a value. */
export const fields = frozen({ flag, list, number, oneOf, optional, secret, text, url, whole, withDefault });
