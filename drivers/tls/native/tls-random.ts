// Takes the place of the SDK's `rng` module, which is RC4, and off the chip is seeded by rand().
export default Object.freeze({
  get(count: number): ArrayBuffer {
    return native<ArrayBuffer>("inkwake_tls_random")(count);
  },
});
