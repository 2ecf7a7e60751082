import type { Entry } from '../errors/stack';
import { nameOf } from '../support/reflection';
import type { Callable } from '../support/values';
import { type Engine, engine } from './core';

export type PartialOptions = Readonly<Record<string, unknown>>;

interface Layer {
  readonly body: Callable;
  readonly options: PartialOptions;
}

/** Joining must lose neither an option that is given twice nor a property set on the wrapper. */
function canJoin(wrapper: Callable, known: Layer, options: PartialOptions): boolean {
  return (
    Object.keys(options).every((option) => !Object.hasOwn(known.options, option)) &&
    Object.keys(wrapper).every((key) => Object.hasOwn(known.body, key))
  );
}

/** Lets a style state a contract a piece at a time, while a call still passes one wrapper. */
export class Layers {
  readonly #made = new WeakMap<Callable, Layer>();
  readonly #runner: Engine;

  /** @param runner The engine whose settings the wrappers follow. Names are always the root's. */
  constructor(runner: Engine = engine) {
    this.#runner = runner;
  }

  /** A new wrapper with the checks of `target` and those of `options`. `target` stays as it is. */
  add(target: Callable, options: PartialOptions, entry: Entry, name = nameOf(target)): Callable {
    const known = this.#made.get(target);
    const layer =
      known && canJoin(target, known, options)
        ? { body: known.body, options: { ...known.options, ...options } }
        : { body: target, options };
    const terms = engine.readOptions(layer.options, entry, name);
    const wrapper = this.#runner.apply(terms, layer.body, entry, name);
    this.#made.set(wrapper, layer);
    return wrapper;
  }
}
