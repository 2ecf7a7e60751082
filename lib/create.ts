import { decorate } from './contracts/decorator';
import type { Engine } from './engine';
import { noteCallSite } from './errors/stack';
import { isClass } from './schema/kind';
import { type Callable, isCallable } from './support/values';

/** `create` of one engine. */
export function creatorOf(engine: Engine): (options: unknown, ...body: unknown[]) => unknown {
  return function create(options: unknown, ...body: unknown[]): unknown {
    const site = noteCallSite(create);
    if (body.length > 0) return engine.wrap(options, body[0], create, site);
    const terms = engine.readOptions(options, create);
    return function decorator(...target: unknown[]): unknown {
      const applied = noteCallSite(decorator);
      // What applies a decorator is a compiler's helper, whose place tells the reader nothing.
      const wrap = (member: unknown, name?: string): Callable =>
        name === undefined && !(isCallable(member) && isClass(member))
          ? engine.apply(terms, member, decorator, name, applied)
          : engine.apply(terms, member, decorator, name, site);
      return decorate(target, wrap, decorator);
    };
  };
}
