import { frozen } from "../../base/frozen.js";
import type { Panel } from "../panel.js";
import gdew027w3 from "./gdew027w3.js";

/** Every panel, for tools and the simulator. Firmware imports one record, so that it links one controller. */
export const panels: readonly Panel[] = frozen([
  gdew027w3,
]);
