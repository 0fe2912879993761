// The Piu kit that the built-in screens are made of.
export * from "../ui/kit/index.js";
export type { Scene, View } from "../ui/view.js";
