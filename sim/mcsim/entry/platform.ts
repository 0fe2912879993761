// This module's name on XS is `inkwake/platform`, so it imports by name and not by path.
export { runOnDesk as default } from "inkwake/sim/mcsim/set-up";
