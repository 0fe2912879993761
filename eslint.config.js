import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

// What each firmware folder may not reach into; docs/architecture.md has the reasons.
const hostOnly = ["sim", "tools", "tests"];
const layers = {
  base: { never: ["drivers", "content", "ui", "wake", ...hostOnly] },
  drivers: { never: ["content", "ui", "wake", ...hostOnly] },
  content: { never: ["ui", "wake", ...hostOnly], typesOnly: ["drivers"] },
  ui: { never: ["wake", ...hostOnly], typesOnly: ["content", "drivers"] },
  wake: { never: hostOnly },
  library: { never: hostOnly },
  variants: { never: hostOnly },
  sim: { never: ["tools", "tests"] },
};

const into = (folders) => `^\\.{1,2}/(\\.\\./)*(${folders.join("|")})/`;
const missingOnXs = [
  "Buffer",
  "Intl",
  "URL",
  "URLSearchParams",
  "TextDecoder",
  "TextEncoder",
  "AbortController",
  "console",
  "fetch",
  "performance",
  "process",
  "queueMicrotask",
  "setImmediate",
  "setInterval",
  "setTimeout",
  "structuredClone",
  "atob",
  "btoa",
  "crypto",
];

function layer(files, { never, typesOnly }) {
  const patterns = [
    { regex: into(never), message: "This folder may not import that one." },
    { regex: "^node:", message: "This code also runs on XS." },
  ];
  if (typesOnly) patterns.push({ regex: into(typesOnly), allowTypeImports: true, message: "Only types may come from that folder." });
  return {
    files,
    ignores: ["sim/node/**"],
    rules: {
      "@typescript-eslint/no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...missingOnXs.map((name) => ({ name, message: "XS has no such global; see base/." }))],
    },
  };
}

/** A part of tools/ that may not reach into these others. */
function toolPart(folder, never) {
  const patterns = [{ regex: into(never), message: "This part of tools/ may not import that one." }];
  return { files: [`tools/${folder}/**/*.ts`], rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] } };
}

/** The bundle reads array patterns by index (tools/command/esp32/indexed-patterns.ts), which a string, a set or a generator would not survive. */
const indexable = {
  create: (context) => ({
    ArrayPattern(node) {
      const { program, getTypeAtLocation } = context.sourceCode.parserServices;
      const checker = program.getTypeChecker();
      const isArray = (type) => checker.isArrayLikeType(type) || type.getProperty("BYTES_PER_ELEMENT") !== undefined;
      const type = getTypeAtLocation(node);
      if (!(type.isUnion() ? type.types : [type]).every(isArray))
        context.report({ node, message: "Firmware may take only arrays apart this way." });
    },
  }),
};

export default defineConfig(
  { ignores: ["out/", "library/types/"] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: { process: "readonly", console: "readonly", URL: "readonly" } } },
  {
    files: ["**/*.ts"],
    ignores: ["tests/**"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
      "eqeqeq": "error",
    },
  },
  { files: ["types/*.d.ts"], rules: { "@typescript-eslint/triple-slash-reference": "off" } },
  {
    files: ["main.ts", "{base,content,drivers,ui,wake,variants}/**/*.ts"],
    plugins: { firmware: { rules: { indexable } } },
    rules: { "firmware/indexable": "error" },
  },
  layer(["main.ts"], { never: hostOnly }),
  ...Object.entries(layers).map(([folder, rule]) => layer([`${folder}/**/*.ts`], rule)),
  // A model that shared a table or an encoder with a driver would share its mistakes.
  layer(["sim/panels/**/*.ts"], { never: ["drivers", "content", "ui", "wake", "tools", "tests"] }),
  toolPart("common", ["command", "server", "set-up-page", "rigs", "tests"]),
  toolPart("set-up-page", ["command", "server", "rigs", "tests"]),
  toolPart("server", ["command", "set-up-page", "rigs", "tests"]),
  toolPart("command", ["set-up-page", "rigs", "tests"]),
  // This stands for SDK modules under Node.
  { files: ["base/kernels/text.ts"], rules: { "no-restricted-globals": "off" } },
);
