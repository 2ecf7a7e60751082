import type { FailureSettings } from './settings';

/** Where a wrapper sends its result and its failures. */
export type Mode = 'basic' | 'async' | 'promise' | 'dual';

/** Which slots the arguments take when there are fewer arguments than slots. */
export type Placement = 'left' | 'right' | 'match' | 'none';

/** Any schema: a type name, a JSON Schema, a class, a predicate or a Standard Schema. */
export type Schema = string | boolean | object | undefined;

type Condition = (...args: never[]) => unknown;

export interface Options extends FailureSettings {
  readonly type?: Mode | undefined;
  readonly defaults?: Placement | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly length?: number | undefined;
  readonly validate?: readonly Schema[] | undefined;
  readonly deepDefaults?: boolean | undefined;
  readonly nullAsMissing?: boolean | undefined;
  readonly rest?: Schema;
  readonly args?: Schema;
  readonly context?: Schema;
  readonly returns?: Schema;
  readonly asyncValidate?: readonly Schema[] | undefined;
  readonly yields?: Schema;
  readonly pre?: Condition | Readonly<Record<string, Condition>> | undefined;
  readonly post?: Condition | Readonly<Record<string, Condition>> | undefined;
  readonly old?: Condition | undefined;
  readonly name?: string | undefined;
  readonly once?: boolean | undefined;
  readonly throwSync?: boolean | undefined;
}
