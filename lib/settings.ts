import { type Configuration, DEFAULT_SETTINGS } from './configuration';
import { within } from './errors/definition-failure';
import { engine } from './essentials';
import type { Format, UsersAjv } from './schema/environment';
import { refuseGenerator } from './schema/kind';
import { createEnvironment } from './schema/reader';
import { callable, flag, hasOption, readRecord, wrongForm } from './signature/option-forms';
import { generation } from './support/generation';
import { isCallable, isPlainObject, isRegExp } from './support/values';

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

const SCHEMA_SETTINGS = ['formats', 'strictSchema', 'ajv'] as const;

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
 * A setting given as `undefined` goes back to its default, and formats add to the earlier ones.
 * Throws a `DefinitionFailure`, and then changes nothing.
 */
export function changeSettings(configuration: Configuration, change: unknown): void {
  const read = readRecord(change, FORMS, 'setting');
  const named = Object.entries(DEFAULT_SETTINGS).filter(([key]) =>
    hasOption(change as object, key),
  );
  const { settings, environment } = configuration;
  if (read.formats && settings.formats)
    read.formats = new Map([...settings.formats, ...read.formats]);
  Object.assign(settings, Object.fromEntries(named), read);

  // Only the root's `codegen` reaches every other engine.
  if (configuration === engine.configuration) generation.enabled = settings.codegen;
  if (SCHEMA_SETTINGS.some((key) => settings[key] !== environment[key]))
    configuration.environment = createEnvironment(settings, environment);
}
