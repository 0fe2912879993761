// This file is the module "inkwake/platform", and XS would resolve a relative path from that name.
export { default } from "inkwake/drivers/esp32/board";
