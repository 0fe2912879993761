type Members = Record<string | number, unknown>;

/** One place in the settings. Only a field that is edited writes to its slot, so all else goes back as it came. */
export interface Slot {
  /** As the device's errors name it. */
  readonly path: string;
  readonly key: string;
  get(): unknown;
  /** Undefined removes the key. */
  set(value: unknown): void;
}

const isObject = (value: unknown): value is Members => typeof value === "object" && value !== null;

export function rootSlot(settings: unknown): Slot {
  return { path: "", key: "", get: () => settings, set: (value) => (settings = value ?? {}) };
}

export function member(parent: Slot, key: string): Slot {
  return {
    path: parent.path ? `${parent.path}.${key}` : key,
    key,
    get: () => (parent.get() as Members | undefined)?.[key],
    set(value) {
      const before = parent.get();
      const members = isObject(before) && !Array.isArray(before) && !("kept" in before) ? before : {};
      if (value === undefined) delete members[key];
      else members[key] = value;
      parent.set(Object.keys(members).length > 0 ? members : undefined);
    },
  };
}

export function itemsOf(list: Slot): unknown[] {
  const items = list.get();
  return Array.isArray(items) ? items : [];
}

export function item(list: Slot, index: number, empty: unknown): Slot {
  return {
    path: `${list.path}[${index}]`,
    key: list.key,
    get: () => itemsOf(list)[index],
    set: (value) => (itemsOf(list)[index] = value ?? structuredClone(empty)),
  };
}
