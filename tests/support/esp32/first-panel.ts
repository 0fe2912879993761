// Stands for the chosen panel in a build that links them all.
export { default } from "inkwake/drivers/panels/gdew027w3";
