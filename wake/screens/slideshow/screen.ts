import { Failure } from "../../../base/errors.js";
import { defineScreen } from "../../screen.js";
import { list, text } from "../../settings/fields.js";
import { lookFields, paint, type Look } from "../common/paint.js";

interface Options extends Look {
  pictures: string[];
}

const pieceBytes = 4096;

export default defineScreen<Options>({
  type: "slideshow",
  needsPiu: false,
  options: () => ({ pictures: list(text, 1, 100), ...lookFields() }),
  async open(options, context) {
    const index = typeof context.memory === "number" ? (context.memory + 1) % options.pictures.length : 0;
    const file = context.resource(options.pictures[index]);
    if (!file) throw new Failure("content/missing", `The picture "${options.pictures[index]}" is not among the app's resources.`);
    await paint(context, options, {
      read(sink) {
        for (let at = 0; at < file.length; at += pieceBytes) sink(file.subarray(at, at + pieceBytes));
        return Promise.resolve();
      },
    });
    context.memory = index;
  },
});
