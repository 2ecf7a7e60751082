import { definitionError } from '../errors/definition-failure';
import { nameOfKey } from '../errors/path';
import type { Entry } from '../errors/stack';
import { isRecord } from '../signature/option-forms';
import type { Callable } from '../support/values';

type Wrap = (body: unknown, name?: string) => Callable;

function nameFor(key: unknown): string | undefined {
  return typeof key === 'symbol' || typeof key === 'string' ? nameOfKey(key) : undefined;
}

function refuse(member: string, entry: Entry): Error {
  return definitionError(`create(): cannot decorate ${member}; put it on a method`, entry);
}

function decorateStandard(
  value: unknown,
  context: Record<string, unknown>,
  wrap: Wrap,
  entry: Entry,
): unknown {
  const name = nameFor(context.name);
  if (context.kind === 'accessor') throw refuse('an auto-accessor', entry);
  if (context.kind === 'field') return (initial: unknown) => wrap(initial, name);
  return wrap(value, name);
}

function decorateExperimental(
  name: string,
  descriptor: unknown,
  wrap: Wrap,
  entry: Entry,
): unknown {
  if (!isRecord(descriptor)) throw refuse('a field under experimentalDecorators', entry);
  if (descriptor.get && descriptor.set) throw refuse('a getter and a setter at once', entry);
  const part = ['get', 'set'].find((accessor) => descriptor[accessor]) ?? 'value';
  return { ...descriptor, [part]: wrap(descriptor[part], name) };
}

/**
 * Applies what `create(options)` returned. It is called with a body, or as a decorator of either
 * flavour; `bodies.map(…)` adds an index, which is neither a context nor a key.
 */
export function decorate(given: readonly unknown[], wrap: Wrap, entry: Entry): unknown {
  const [value, second, descriptor] = given;
  if (isRecord(second) && 'kind' in second) return decorateStandard(value, second, wrap, entry);
  const name =
    typeof second === 'number' && isRecord(descriptor) ? String(second) : nameFor(second);
  return name === undefined ? wrap(value) : decorateExperimental(name, descriptor, wrap, entry);
}
