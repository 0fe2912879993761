// npm run generate -- NAME [ARGUMENT...]. Each file in generate/ rewrites the committed files that follow from others.
import { loadFrom, modulesIn } from "../common/load-folder.js";

const folder = new URL("generate/", import.meta.url);
const names = modulesIn(folder);
const [name] = process.argv.splice(2, 1);

if (names.includes(name)) {
  await loadFrom(folder, name);
} else {
  console.error(`Usage: npm run generate -- NAME, where NAME is one of ${names.join(", ")}.`);
  process.exitCode = 2;
}
