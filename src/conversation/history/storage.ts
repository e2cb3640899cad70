/** Web storage that never throws. Where it is blocked, it reads as empty. */
export interface SafeStorage {
  get(key: string): string | undefined;
  /** `undefined` removes the key. Gives `false` when storage is full or blocked. */
  set(key: string, value: string | undefined): boolean;
  keys(): string[];
}

export function openStorage(type: string): SafeStorage {
  function attempt<T>(use: (storage: Storage) => T, fallback: T): T {
    try {
      // Merely reading the property throws where storage is blocked.
      return use(type === 'sessionStorage' ? sessionStorage : localStorage);
    } catch {
      return fallback;
    }
  }

  return {
    get: (key) => attempt((storage) => storage.getItem(key) ?? undefined, undefined),
    set: (key, value) =>
      attempt((storage) => {
        if (value === undefined) storage.removeItem(key);
        else storage.setItem(key, value);
        return true;
      }, false),
    keys: () => attempt(Object.keys, []),
  };
}
