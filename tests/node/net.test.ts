// One process for all of them, since loading the firmware costs more than the tests do.
import "./net/cale.js";
import "./net/https.js";
import "./net/trmnl.js";
