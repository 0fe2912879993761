/** Freezes `value` and all it holds, so that XS can keep a module's constants in flash. */
export function frozen<T>(value: T): T {
  const needsNoFreezing = typeof value !== "object" || value === null || ArrayBuffer.isView(value) || Object.isFrozen(value);
  if (needsNoFreezing) return value;
  Object.freeze(value);
  for (const member of Object.values(value)) frozen(member);
  return value;
}

/** XS freezes the prototype of a class but not that of a generator. Takes generator functions, and classes with generator methods. */
export function freezeGenerators(...functions: { prototype: unknown }[]): void {
  for (const { prototype } of functions) {
    const members = Object.values(Object.getOwnPropertyDescriptors(prototype)).map(
      ({ value }) => value as { prototype?: object } | undefined,
    );
    for (const each of [prototype, ...members.map((member) => member?.prototype)]) Object.freeze(each);
  }
}
