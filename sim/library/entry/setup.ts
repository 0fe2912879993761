// This is the module `setup/inkwake`. mc/config comes first, since it must load before the screen that it imports.
import "mc/config";

export { setUpOnDesk as default } from "inkwake/sim/library/set-up";
