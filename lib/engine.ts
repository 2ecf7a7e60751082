import { Contract, settingsWith } from './call/contract';
import { generatedWrapper } from './call/generated/shell';
import { wrapPassedFunction } from './call/passed-function';
import { plainWrapper } from './call/plain';
import type { CallSettings } from './call/report';
import { makeTransparent } from './call/wrapper';
import { Configuration } from './configuration';
import { defining, within } from './errors/definition-failure';
import { type Entry, labelFor, noteCallSite } from './errors/stack';
import { printable } from './errors/text';
import type { Check } from './schema/check';
import type { Reader } from './schema/reader';
import { callable } from './signature/option-forms';
import { signatureFor } from './signature/signature';
import { readTerms, type Terms } from './signature/terms';
import { tryGenerating } from './support/generation';
import { nameOf } from './support/reflection';
import { type Callable, isCallable } from './support/values';

function asDefinition<Result>(name: string, entry: Entry, read: () => Result): Result {
  return defining(`create(${printable(name)})`, entry, read, name);
}

/**
 * Reads and wraps under one configuration. In each method, `entry` is the public function that the
 * user called, so that an error's stack can start at the user's line.
 */
export class Engine {
  readonly settings: CallSettings;

  /** @param isStrict It reads schemas by the rules of `qualify/strict`. */
  constructor(
    readonly configuration: Configuration = new Configuration(),
    readonly isStrict = false,
  ) {
    this.settings = configuration.settings;
  }

  get environment(): Reader {
    const { environment } = this.configuration;
    return this.isStrict ? environment.strict : environment;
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
}
