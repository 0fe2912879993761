import { launch } from "./launch.js";

const [program] = process.argv.splice(2, 1);
await launch(program);
