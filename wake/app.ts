// The parts that only XS has: Piu, and files in flash.
import Resource from "Resource";
import config from "mc/config";
import { pixelFormats } from "../drivers/frame/formats.js";
import { openStage } from "../ui/stage.js";
import type { WakeParts } from "./parts.js";

export function appParts(): Pick<WakeParts, "boardId" | "piu" | "resource"> {
  return {
    boardId: typeof config.board === "string" ? config.board : "virtual",
    piu: { pixelFormat: config.format === "Gray256" ? pixelFormats.gray256 : pixelFormats.rgb565le, openStage },
    resource: (name) => (Resource.exists(name) ? new Uint8Array(new Resource(name)) : undefined),
  };
}
