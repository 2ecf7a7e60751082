import Ajv, { type ValidateFunction } from 'ajv';
import type { Check, Filler, Verdict } from '../check';
import type { Environment } from '../environment';
import { faultsFromAjv } from '../kinds/ajv-errors';
import { BaseCheck } from '../kinds/base-check';
import { failure, MISSING } from '../kinds/verdicts';
import { isPlainObject, valueTypes } from '../value-types';

type Keywords = Record<string, unknown>;

/** A JSON Schema. So far it knows plain draft 07, and qualify's own types at the top. */
class JsonCheck extends BaseCheck {
  override readonly types: readonly string[] | undefined;
  override readonly signature: object | undefined;
  readonly #keywords: Keywords;
  readonly #isResult: boolean;
  #validate: ValidateFunction | undefined;

  constructor(schema: unknown, isResult: boolean) {
    super(schema);
    this.#keywords = schema === false ? { not: {}, required: true } : (Object(schema) as Keywords);
    this.#isResult = isResult;
    const { type, signature } = this.#keywords;
    this.types = type === undefined ? undefined : ([type].flat() as string[]);
    this.signature = signature as object | undefined;
  }

  run(value: unknown): Verdict {
    if (value === undefined) return this.#isResult || this.isRequired() ? MISSING : undefined;
    const types = this.types?.map((name) => valueTypes.get(name));
    if (types?.every((type) => type && !type.test(value))) {
      return failure('type', `must be ${types.map((type) => type?.noun).join(' or ')}`, value);
    }
    const required = Array.isArray(this.#keywords.required) ? this.#keywords.required : undefined;
    this.#validate ??= new Ajv({ strict: false, allErrors: true, validateSchema: false }).compile({
      ...this.#keywords,
      type: undefined,
      required,
    });
    if (this.#validate(value)) return undefined;
    return { kind: 'failed', faults: faultsFromAjv(this.#validate, value) };
  }

  override isRequired(): boolean {
    return Boolean(this.#keywords.required);
  }

  override hasDefault(): boolean {
    return this.#keywords.default !== undefined;
  }

  override filler(): Filler | undefined {
    const fill = (schema: Keywords, given: unknown): unknown => {
      let value = given === undefined ? schema.default : given;
      for (const [key, member] of Object.entries(Object(schema.properties) as Keywords)) {
        if (!isPlainObject(value)) break;
        const filled = fill(Object(member) as Keywords, value[key]);
        if (filled !== value[key]) value = { ...value, [key]: filled };
      }
      return value;
    };
    return this.hasDefault() ? (value) => fill(this.#keywords, value) : undefined;
  }

  override forResult(): Check {
    return new JsonCheck(this.schema, true);
  }
}

export function readJsonSchema(snapshot: unknown, environment: Environment): Check;
export function readJsonSchema(snapshot: unknown): Check {
  return new JsonCheck(snapshot, false);
}
