import { run } from "inkwake/library/app";
import counter from "./counter.js";

export default function main(): void {
  run([counter]);
}
