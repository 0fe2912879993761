/** The `factory` partition of drivers/esp32/partitions.csv. */
export const appPartitionBytes = 0x1f0000;

/** What the firmware is estimated to leave of it. docs/boards.md has the sum. */
export const mostPictureBytes = 512 * 1024;
