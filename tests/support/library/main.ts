// Starts the example that the test asked for, as the SDK starts a main.
import { exit, print } from "inkwake/sim/xs/native/process";

export default function main() {
  import(`example/${globalThis.example}`).then(({ default: start }) => typeof start === "function" && start()).catch((error) => {
    print(error.stack);
    exit(1);
  });
}
