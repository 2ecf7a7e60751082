import { Contract, settingsWith } from './call/contract';
import { generatedWrapper } from './call/generated/shell';
import { plainWrapper } from './call/plain';
import type { CallSettings } from './call/report';
import { makeTransparent, wrapPassedFunction } from './call/wrapper';
import { demand, type Demand } from './contracts/demand';
import { defining, within } from './errors/definition-failure';
import { nameOf } from './errors/describe-value';
import { type Entry, labelFor, noteCallSite } from './errors/stack';
import { printable } from './errors/text';
import type { Check } from './schema/check';
import { createEnvironment, type Reader } from './schema/reader';
import { type AllSettings, changed, DEFAULT_SETTINGS } from './settings';
import { callable } from './signature/option-forms';
import { signatureFor } from './signature/signature';
import { readTerms, type Terms } from './signature/terms';
import { generation, tryGenerating } from './support/generation';
import { type Callable, isCallable } from './support/values';

function asDefinition<Result>(name: string, entry: Entry, read: () => Result): Result {
  return defining(name === '' ? 'create()' : `create(${printable(name)})`, entry, read, name);
}

/**
 * One qualify's settings and names. In each method, `entry` is the public function that the user
 * called, so that an error's stack can start at the user's line.
 */
export class Engine {
  #all: AllSettings = DEFAULT_SETTINGS;
  /** Wrappers keep this object, which is how a change reaches those that already exist. */
  readonly settings: CallSettings = {
    onError: undefined,
    enforce: true,
    disabled: false,
    showValues: false,
    codegen: true,
    makeError: undefined,
  };
  environment: Reader = createEnvironment(DEFAULT_SETTINGS, this.settings);

  /** @param isRoot Only the root's `codegen` reaches every other engine. */
  constructor(private readonly isRoot = false) {}

  /** Throws a `DefinitionFailure`, and then changes nothing. */
  configure(change: unknown): void {
    const before = this.#all;
    const { formats, strictSchema, ajv, ...live } = (this.#all = changed(before, change));
    Object.assign(this.settings, live);
    if (this.isRoot && live.codegen !== before.codegen) generation.enabled = live.codegen;
    if (formats === before.formats && strictSchema === before.strictSchema && ajv === before.ajv)
      return;
    this.environment = createEnvironment({ formats, strictSchema, ajv }, this.environment);
  }

  /** Reads the schema that was given to the public function `label`. */
  read(schema: unknown, label: string, entry: Entry): Check {
    return defining(label, entry, () => within(['schema'], () => this.environment.read(schema)));
  }

  readOptions(options: unknown, entry: Entry, name = ''): Terms {
    return asDefinition(name, entry, () =>
      within(['options'], () => readTerms(options, this.environment)),
    );
  }

  /**
   * @param name Stands in for the body's own, as a decorated member's key does.
   * @param site Where the function was wrapped.
   */
  apply(
    terms: Terms,
    given: unknown,
    entry: Entry,
    name?: string,
    site = noteCallSite(entry),
  ): Callable {
    const shown = terms.name ?? name ?? (isCallable(given) ? nameOf(given) : '');
    return asDefinition(shown, entry, () => {
      const body = within(['body'], () => callable(given));
      const signature = within(['options'], () => signatureFor(terms, body, name));
      const settings = settingsWith(this.settings, terms.overrides);
      const contract = new Contract(
        signature,
        body,
        settings,
        labelFor(shown, site),
        wrapPassedFunction,
      );
      contract.wrappedAt = site;
      return makeTransparent(
        contract,
        tryGenerating(settings, () => generatedWrapper(contract)) ?? plainWrapper(contract),
      );
    });
  }

  wrap(options: unknown, body: unknown, entry: Entry, site?: string): Callable {
    const terms = this.readOptions(options, entry, isCallable(body) ? nameOf(body) : '');
    return this.apply(terms, body, entry, undefined, site);
  }

  /** Checks one value at once, under the live settings, and throws its failure. */
  demand(value: unknown, schema: unknown, details: Demand): void {
    demand(this.settings, this.read(schema, details.label, details.entry), value, details);
  }
}
