import { nameOf } from '../../errors/describe-value';
import { printable } from '../../errors/text';
import type { Test, Verdict } from '../check';
import { builtInTypeOf } from '../kind';
import { instanceOf } from '../quick/combinators';
import { type ValueType, valueTypes } from '../value-types';
import { BaseCheck } from './base-check';
import { failure } from './verdicts';

function valueTypeOf(constructor: object): ValueType | undefined {
  return valueTypes.get(builtInTypeOf(constructor) ?? '');
}

/**
 * The test of the `instanceof` keyword. A built-in constructor stands for its type, except that
 * arrays and functions are instances of `Object` too.
 */
export function instanceTest(constructor: object): Test {
  if (builtInTypeOf(constructor) === 'object') return (value) => Object(value) === value;
  return valueTypeOf(constructor)?.test ?? instanceOf(constructor);
}

/** Whether it has a `Symbol.hasInstance` of its own, which is a check of the user's. */
export function decidesForItself(constructor: object): boolean {
  return Reflect.get(constructor, Symbol.hasInstance) !== Function.prototype[Symbol.hasInstance];
}

function typesOf(constructor: object, prototype: unknown): string[] | undefined {
  const builtIn = builtInTypeOf(constructor);
  if (builtIn !== undefined) return [builtIn];
  if (decidesForItself(constructor)) return undefined;
  if (prototype instanceof Function) return ['function'];
  return prototype instanceof Array ? ['array'] : ['object'];
}

/** A class, or a built-in constructor, which stands for its type. */
export class ClassCheck extends BaseCheck {
  override readonly types: readonly string[] | undefined;
  override readonly expectsPromise: boolean;
  readonly #class: object;
  readonly #valueType: ValueType | undefined;
  #test: Test | undefined;

  constructor(schema: unknown) {
    super(schema);
    const { prototype } = (this.#class = schema as { prototype: object });
    this.#valueType = valueTypeOf(this.#class);
    this.types = typesOf(this.#class, prototype);
    this.expectsPromise = 'then' in prototype;
  }

  run(value: unknown): Verdict {
    if (value !== undefined && this.#ownTest()(value)) return undefined;
    if (this.#valueType) return failure('type', `must be ${this.#valueType.noun}`, value);
    const name = printable(nameOf(this.#class)) || 'its class';
    return failure('instanceof', `must be an instance of ${name}`, value);
  }

  override quickTest(): Test | undefined {
    return decidesForItself(this.#class) ? undefined : this.#ownTest();
  }

  #ownTest(): Test {
    return (this.#test ??= this.#valueType?.test ?? instanceOf(this.#class));
  }
}
