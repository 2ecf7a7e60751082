import type { Test, Verdict } from '../check';
import type { Environment } from '../environment';
import { classType } from '../instances';
import { typeCheck } from '../json/keywords/types';
import type { ValueType } from '../value-types';
import { BaseCheck } from './base-check';
import { specialise } from './specialise';

function typesOf(type: ValueType, prototype: unknown): string[] | undefined {
  if (!type.class) return [type.name];
  if (type.runsUserCode) return undefined;
  if (prototype instanceof Function) return ['function'];
  return prototype instanceof Array ? ['array'] : ['object'];
}

/** A class, or a built-in constructor, which stands for its type. */
export class ClassCheck extends BaseCheck {
  declare readonly types: readonly string[] | undefined;
  declare readonly expectsPromise: boolean;
  readonly #type: ValueType;
  readonly #environment: Environment;
  #test: Test | undefined;

  constructor(schema: unknown, environment: Environment) {
    super(schema);
    const { prototype } = schema as { prototype: object };
    this.#type = classType(schema as object);
    this.#environment = environment;
    this.types = typesOf(this.#type, prototype);
    this.expectsPromise = 'then' in prototype;
  }

  run(value: unknown): Verdict {
    const type = this.#type;
    if (value !== undefined && type.test(value)) return undefined;
    return {
      kind: 'failed',
      issues: [typeCheck(type.class ? 'instanceof' : 'type', [type]).issue(value)],
    };
  }

  override quickTest(): Test | undefined {
    const { class: constructor, test, runsUserCode } = this.#type;
    if (runsUserCode) return undefined;
    if (!constructor) return test;
    return (this.#test ??= specialise(
      test,
      this.#environment,
      (scope) => `value instanceof ${scope.add(constructor)} || ${scope.add(test)}(value)`,
    ));
  }
}
