// One process for all of them, since loading the server costs more than most tests do.
import "./server/devices.js";
import "./server/frames.js";
import "./server/pages.js";
