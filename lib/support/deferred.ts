/**
 * The traps of a proxy whose target is costly to complete, where most users only read a few members.
 * A subclass answers those in `get`. Anything else completes the target, and removes all traps.
 */
export abstract class Deferred<Target extends object> {
  protected abstract complete(target: Target): void;

  finish(target: Target): void {
    const complete = this.complete.bind(this);
    Object.setPrototypeOf(this, null);
    complete(target);
  }
}

for (const trap of [
  'set',
  'has',
  'ownKeys',
  'defineProperty',
  'deleteProperty',
  'getOwnPropertyDescriptor',
  'getPrototypeOf',
  'setPrototypeOf',
  'preventExtensions',
] as const) {
  const finishing = function (this: Deferred<object>, ...parameters: [object]): unknown {
    this.finish(parameters[0]);
    return Reflect.apply(Reflect[trap], undefined, parameters) as unknown;
  };
  Reflect.set(Deferred.prototype, trap, finishing);
}

// A member that a program adds to `Object.prototype` must not become a trap.
Object.setPrototypeOf(Deferred.prototype, null);
