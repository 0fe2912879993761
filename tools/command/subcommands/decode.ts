import type { Command } from "commander";
import { decodeOnNode, decodeOnXs } from "../decode/decode.js";
import { writePng } from "../../common/png.js";
import { whyNoXs } from "../sdk/locate.js";
import { choose, readInput } from "../../common/usage.js";

export default function (command: Command): void {
  command
    .description("Decode a picture with the firmware's decoder: 8-bit RGB over white, EXIF applied, not scaled or dithered.")
    .argument("<file>", "a PNG, JPEG or BMP, plain or wrapped in gzip or zlib")
    .requiredOption("--out <png>", "where to write the picture")
    .option("--engine <engine>", "node or xs (default: xs where the Moddable SDK is installed)")
    .addHelpText("after", "\nExample:\n  inkwake decode photo.jpg --out photo.png")
    .action(async (path: string, { out, engine = whyNoXs() ? "node" : "xs" }: { out: string; engine?: string }) => {
      const decode = choose("engine", engine, ["node", "xs"]) === "xs" ? decodeOnXs : decodeOnNode;
      const image = await decode(readInput(path));
      writePng(out, image);
      console.log(`Wrote ${out}, ${image.width}x${image.height} pixels.`);
    });
}
