// Starts the example that the test asked for, as the SDK starts a main.
import { exit, print } from "inkwake/sim/xs/native/process";

/** Piu steps in real time and the glass in virtual time. Held to the glass, each step has its own refresh however busy the machine is. */
function pace(screen) {
  const { onIdle } = screen.context;
  Object.defineProperty(screen.context, "onIdle", { value: () => screen.isBusy || onIdle.call(screen.context) });
}

export default function main() {
  import(`example/${globalThis.example}`)
    .then(({ default: start }) => {
      if (typeof start === "function") start();
      if (globalThis.isPaced) pace(globalThis.screen);
    })
    .catch((error) => {
      print(error.stack);
      exit(1);
    });
}
