import type { Issue } from '../errors/issue';
import type { ObligationErrorConstructor } from '../errors/obligation-error';
import type { QualifyError } from '../errors/qualify-error';
import type { Options, Schema } from './options';
import type { Settings } from './settings';
import type { SignatureDescription, UnionDescription } from './signature-description';

type Body = (...args: never[]) => unknown;

export interface Validation {
  valid: boolean;
  errors: Issue[];
}

export interface Qualify {
  create: {
    <F extends Body>(options: Options, body: F): F;
    (options: Options): <F extends Body>(body: F) => F;
  };
  conform: Qualify['create'];
  validate: (value: unknown, schema: Schema) => Validation;
  validateAsync: (value: unknown, schema: Schema) => Promise<Validation>;
  isFunction: (value: unknown) => value is Body;
  isObject: (value: unknown) => value is object;
  schema: <const S extends Schema>(schema: S) => S;
  optional: <const S extends Schema>(schema: S) => { '~presence': 'optional'; '~schema': S };
  required: <const S extends Schema>(schema: S) => { '~presence': 'required'; '~schema': S };
  define: (name: string, schema: Schema) => void;
  union: (...functions: Body[]) => Body;
  invariant: (rule: Schema, message?: string) => <Class>(target: Class) => Class;
  obligate: (schema: Schema, message?: string) => <Value>(value: Value) => Value;
  signatureOf: (value: unknown) => SignatureDescription | UnionDescription | undefined;
  configure: (settings: Settings) => void;
  instance: (settings?: Settings) => Qualify;
  QualifyError: typeof QualifyError;
  ObligationError: ObligationErrorConstructor;
}
