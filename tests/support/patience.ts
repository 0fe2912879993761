/** The only limit in real time that a test may set. It ends a hang, and is far beyond what any step takes on a busy machine. */
export const hungMs = 600_000;
