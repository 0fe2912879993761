// This is the module `setup/inkwake`. mc/config comes first, since it must load before the screen that it imports.
import "mc/config";
import openHost from "inkwake/library/platform/host";

// The linker runs this, so a wrong wiring fails the build. It claims no pin.
openHost();

export default function setUp(done: () => void): void {
  done();
}
