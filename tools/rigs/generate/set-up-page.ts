// npm run generate -- set-up-page
// Packs tools/set-up-page into the one file that the device serves from flash.
import { writeFileSync } from "node:fs";
import { packSetUpPage, setUpPagePath } from "../pack-set-up-page.js";

const page = packSetUpPage();
writeFileSync(setUpPagePath, page);
console.log(`${setUpPagePath}: ${Buffer.byteLength(page)} bytes`);
