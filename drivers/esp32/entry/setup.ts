// The SDK runs each "setup/" module before it loads main, so even a main that fails to load ends in sleep.
import { guard } from "inkwake/drivers/esp32/board";

export default function setup(done: () => void): void {
  guard();
  done();
}
