// On XS `native` is part of the language, so there is nothing to load.
export {};
