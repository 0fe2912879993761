import { ensureDependencies } from "./dependencies.js";

/**
 * Runs a TypeScript program, given by its path from the package's root.
 * @param {string} path
 * @returns {Promise<void>}
 */
export async function launch(path) {
  await ensureDependencies();
  const { register } = await import("tsx/esm/api");
  // The caller's own tsconfig.json must not change how this package is compiled.
  register({ tsconfig: false });
  await import(new URL(`../../${path}`, import.meta.url).href);
}
