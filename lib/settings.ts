import type { CallSettings } from './call/report';
import { within } from './errors/definition-failure';
import type { Format, UsersAjv } from './schema/environment';
import { refuseGenerator } from './schema/kind';
import { callable, flag, hasOption, readRecord, wrongForm } from './signature/option-forms';
import { isCallable, isPlainObject, isRegExp } from './support/values';

export interface AllSettings extends CallSettings {
  formats: ReadonlyMap<string, Format> | false;
  strictSchema: boolean;
  ajv: UsersAjv | undefined;
}

export const DEFAULT_CALL_SETTINGS: Readonly<CallSettings> = {
  onError: undefined,
  enforce: true,
  disabled: false,
  showValues: false,
  codegen: true,
  makeError: undefined,
};

export const DEFAULT_SETTINGS: Readonly<AllSettings> = {
  ...DEFAULT_CALL_SETTINGS,
  formats: new Map(),
  strictSchema: true,
  ajv: undefined,
};

function format(value: unknown): Format {
  refuseGenerator(value, 'a format');
  if (isRegExp(value) || typeof value === 'function') return value as Format;
  throw wrongForm('a regular expression or a function', value);
}

function formats(value: unknown): ReadonlyMap<string, Format> | false {
  if (value === false) return false;
  if (!isPlainObject(value)) throw wrongForm('an object of formats by name, or false', value);
  return new Map(
    Object.keys(value).map((name) => [name, within([name], () => format(value[name]))]),
  );
}

function ajv(value: unknown): UsersAjv {
  const { compile, getKeyword, formats } = Object(value) as Partial<
    Record<keyof UsersAjv, unknown>
  >;
  if (isCallable(compile) && isCallable(getKeyword) && formats) return value as UsersAjv;
  throw wrongForm('an instance of Ajv 8', value);
}

const FORMS = {
  onError: callable,
  enforce: flag,
  disabled: flag,
  showValues: flag,
  codegen: flag,
  makeError: callable,
  formats,
  strictSchema: flag,
  ajv,
};

/**
 * The settings after a change, or a `DefinitionFailure`. A setting given as `undefined` goes back to its
 * default, and formats add to the earlier ones.
 */
export function changed(before: AllSettings, change: unknown): AllSettings {
  const read = readRecord(change, FORMS, 'setting');
  const named = Object.entries(DEFAULT_SETTINGS).filter(([key]) =>
    hasOption(change as object, key),
  );
  const after = { ...before, ...Object.fromEntries(named), ...read };
  if (read.formats && before.formats) after.formats = new Map([...before.formats, ...read.formats]);
  return after;
}
