/** Only the given members exist, so that the shell cannot lean on an API that the stand-in does not check. */
export function strict<Members extends object>(name: string, members: Members): Members {
  return new Proxy(members, {
    get(target, key) {
      const isProbe = typeof key === 'symbol' || key === 'then' || key === '__esModule';
      if (!(key in target) && !isProbe) throw new Error(`${name}.${String(key)} is not in the stand-in`);
      return Reflect.get(target, key);
    },
  });
}

export function insist(condition: unknown, rule: string): asserts condition {
  if (!condition) throw new Error(`Electron's rule is broken: ${rule}`);
}

type Listener = (...args: never[]) => unknown;

/** An event source that knows its events by name. */
export class Events<Name extends string> {
  readonly #listeners: Map<string, Listener[]>;

  constructor(names: readonly Name[]) {
    this.#listeners = new Map(names.map((name) => [name, []]));
  }

  // Electron's own `on` has an overload for each event, which the shell's code is checked against.
  on = (name: string, listener: Listener): never => {
    insist(this.#listeners.has(name), `the event ${name} must exist`);
    this.#listeners.get(name)?.push(listener);
    return undefined as never;
  };

  /** Tells whether a listener prevented the default. */
  emit(name: Name, details: object = {}, ...args: unknown[]): boolean {
    let isPrevented = false;
    const event = { ...details, preventDefault: () => void (isPrevented = true) };
    for (const listener of this.#listeners.get(name) ?? []) Reflect.apply(listener, undefined, [event, ...args]);
    return isPrevented;
  }
}
