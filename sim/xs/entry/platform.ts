// This module's name on XS is `inkwake/platform`, so it imports by name and not by path.
export { runOnPipe as default } from "inkwake/sim/xs/own-app";
