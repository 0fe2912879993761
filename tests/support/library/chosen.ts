// A file is linked under one name only, and this record has taken the name of the chosen panel.
export { default } from "inkwake/drivers/panels/chosen";
