import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Browser } from "playwright-core";

const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const applications = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

// Chromium reads only the last --disable-features, so this list also stands in for Playwright's.
const unwantedFeatures = [
  // Each window would load its address bar's pop-ups, which is two thirds of a render's time.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  // These make requests that the config does not name.
  "AimEnabled",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PreconnectToSearch",
  // Playwright expects these to be off.
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "PaintHolding",
];

/** The browser that is named, or else the first one installed. */
export function findChromium(named = process.env.CHROME_PATH): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return (named ? [named] : [...commands.flatMap((command) => folders.map((folder) => join(folder, command))), ...applications]).find(
    existsSync,
  );
}

/** The user's own Chromium, started when the first page needs it, and again if it dies. */
export class Chromium {
  readonly #named: string | undefined;
  readonly #log: (line: string) => void;
  #browser: Promise<Browser> | undefined;
  #isClosed = false;

  constructor(named: string | undefined, log: (line: string) => void) {
    this.#named = named;
    this.#log = log;
  }

  browser(): Promise<Browser> {
    if (this.#isClosed) return Promise.reject(new Error("The server is stopping."));
    if (!this.#browser) {
      const forget = (): undefined => (this.#browser = undefined);
      this.#browser = this.#launch();
      this.#browser.then((browser) => browser.on("disconnected", forget), forget);
    }
    return this.#browser;
  }

  async #launch(): Promise<Browser> {
    const executablePath = findChromium(this.#named);
    if (!executablePath) {
      throw new Error(
        `A web page needs Chromium or Chrome, and there is none ${this.#named ? `at ${this.#named}` : "installed"}. ` +
          'Install one, or give its path as "chromium" in the config. Pictures and SVG need no browser.',
      );
    }
    const { chromium } = await import("playwright-core");
    const launch = (chromiumSandbox: boolean): Promise<Browser> =>
      chromium.launch({
        executablePath,
        chromiumSandbox,
        handleSIGINT: false,
        handleSIGTERM: false,
        // Coloured fringes on text would become coloured ink, and WebRTC would pass by the proxy.
        args: [
          "--disable-lcd-text",
          "--font-render-hinting=full",
          "--webrtc-ip-handling-policy=disable_non_proxied_udp",
          `--disable-features=${unwantedFeatures.join(",")}`,
        ],
      });
    const sandboxed = process.getuid?.() === 0 ? undefined : await launch(true).catch(() => undefined);
    if (sandboxed) return sandboxed;
    const browser = await launch(false).catch((error: Error) => {
      throw new Error(`${executablePath} does not start: ${error.message.split("\n")[0]}`);
    });
    this.#log("Chromium's sandbox does not work here (it never does as root), so render only pages that you trust.");
    return browser;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#browser?.then(
      (browser) => browser.close(),
      () => undefined,
    );
  }
}
