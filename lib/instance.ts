import { Configuration } from './configuration';
import { invariantOf } from './contracts/invariant/invariant';
import { obligationOf } from './contracts/obligate';
import { prepare } from './contracts/prepare';
import { signatureOf } from './contracts/signature-of';
import { unionOf } from './contracts/union';
import { creatorOf } from './create';
import { Engine } from './engine';
import { defining, definitionError, within } from './errors/definition-failure';
import { ObligationError } from './errors/obligation-error';
import { QualifyError } from './errors/qualify-error';
import { type Entry, noteCallSite } from './errors/stack';
import { parsers } from './parse';
import { defineName } from './schema/define';
import { optional, required } from './schema/kinds/presence';
import { changeSettings } from './settings';
import { hasOption, text } from './signature/option-forms';
import { isCallable } from './support/values';
import type { Qualify } from './types/qualify';
import { validators } from './validate';

/** By `create`, which a copy of an interface has too. */
export const engines = new WeakMap<object, Engine>();

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function configureFor(engine: Engine, settings: unknown, label: string, entry: Entry): void {
  defining(label, entry, () => {
    within(['settings'], () => {
      changeSettings(engine.configuration, settings);
    });
  });
}

function messageIn(message: unknown, label: string, entry: Entry): string | undefined {
  if (message === undefined) return undefined;
  return defining(label, entry, () => within(['message'], () => text(message)));
}

/** The public functions of one engine. None of them needs `this`. */
export function interfaceOf(engine: Engine, create = creatorOf(engine)): Qualify {
  function schema(given: unknown): unknown {
    engine.read(given, 'schema()', schema);
    return given;
  }

  function define(name: string, given: unknown): void {
    defining('define()', define, () => {
      within(['schema'], () => {
        defineName(engine.environment, name, given);
      });
    });
  }

  function union(...members: unknown[]): unknown {
    return defining('union()', union, () => unionOf(members, engine.settings, union));
  }

  function invariant(rule: unknown, message?: unknown): unknown {
    engine.read(rule, 'invariant()', invariant);
    // An instance is always an object, so not even a strict rule has to say so.
    const check = new Engine(engine.configuration).read(rule, 'invariant()', invariant);
    return invariantOf({
      check,
      message: messageIn(message, 'invariant()', invariant),
      settings: engine.settings,
      wrappedAt: noteCallSite(invariant),
    });
  }

  function obligate(given: unknown, message?: unknown): unknown {
    const check = engine.read(given, 'obligate()', obligate).forResult();
    defining('obligate()', obligate, () => {
      within(['schema'], () => {
        check.inspect();
      });
    });
    return obligationOf(check, messageIn(message, 'obligate()', obligate), engine.settings);
  }

  function configure(settings: unknown): void {
    // A library's errors are its interface, which an application must not be able to change.
    if (isObject(settings) && hasOption(settings, 'makeError')) {
      const problem = 'settings.makeError is a setting of instance() alone; pass it there';
      throw definitionError(`configure(): ${problem}`, configure);
    }
    configureFor(engine, settings, 'configure()', configure);
  }

  function instance(settings: unknown = {}): Qualify {
    const other = new Engine(new Configuration(), engine.isStrict);
    configureFor(other, settings, 'instance()', instance);
    return interfaceOf(other);
  }

  // `Qualify` infers types from schemas, which these functions only learn at run time.
  const functions: Record<keyof Qualify, unknown> = {
    create,
    conform: create,
    ...validators(engine),
    ...parsers(engine),
    isFunction: isCallable,
    isObject,
    schema,
    optional,
    required,
    define,
    union,
    invariant,
    obligate,
    signatureOf,
    prepare,
    configure,
    instance,
    QualifyError,
    ObligationError,
  };
  engines.set(create, engine);
  return functions as Qualify;
}
