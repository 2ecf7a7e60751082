import type { GenerationSettings } from '../support/generation';
import { isReference } from '../support/values';
import type { Check } from './check';
import { CheckCache } from './check-cache';
import type { Environment, SchemaSettings } from './environment';
import { IdentityCache } from './identity-cache';
import { readJsonSchema } from './json/json-check';
import { TypeNameCheck } from './json/type-name-check';
import { kindOf } from './kind';
import { AnythingCheck } from './kinds/anything';
import { ClassCheck } from './kinds/class';
import { PredicateCheck } from './kinds/predicate';
import { PresenceCheck } from './kinds/presence';
import { StandardCheck } from './kinds/standard';
import { snapshot } from './snapshot';
import { REPLACEABLE_TYPE } from './value-types';

export interface Reader extends Environment {
  /** The same settings and names by the rules of `qualify/strict`, with caches of its own. */
  readonly strict: Reader;
  /** Stands for what names mean now. A check that is kept holds only while this stays the same. */
  readonly meanings: object;
  /** Gives a new name the check that `read` makes. While that runs, `names` lists the name. */
  define(name: string, read: () => Check): void;
}

/** Reads a snapshot of any kind, past every cache. */
export function checkOf(copy: unknown, environment: Environment): Check {
  switch (kindOf(copy)) {
    case 'anything':
      return new AnythingCheck(copy);
    case 'standard':
      return new StandardCheck(copy);
    case 'class':
      return new ClassCheck(copy, environment);
    case 'predicate':
      return new PredicateCheck(copy);
    case 'type-name':
      return new TypeNameCheck(copy as string, environment);
    case 'presence':
      return new PresenceCheck(copy, environment);
    case 'json':
      return readJsonSchema(copy, environment);
  }
}

class CachingReader implements Reader {
  readonly formats: SchemaSettings['formats'];
  readonly strictSchema: boolean;
  readonly ajv: SchemaSettings['ajv'];
  meanings = {};
  readonly #live: GenerationSettings;
  readonly #defined: Map<string, Check>;
  /** The same settings and names by the other rules. */
  #twin: CachingReader | undefined;
  #byIdentity = new IdentityCache();
  #byStructure = this.#newCache();
  /** Only a type name is kept here, since any other schema may hold a closure of the user's. */
  #lastName: string | undefined;
  #lastCheck: Check = new AnythingCheck(undefined);
  #beingDefined: string | undefined;

  constructor(
    settings: SchemaSettings,
    previous: CachingReader | GenerationSettings,
    readonly isStrict = false,
  ) {
    this.formats = settings.formats;
    this.strictSchema = settings.strictSchema;
    this.ajv = settings.ajv;
    this.#live = #live in previous ? previous.#live : previous;
    this.#defined = #defined in previous ? previous.#defined : new Map<string, Check>();
  }

  get codegen(): boolean {
    return this.#live.codegen;
  }

  get strict(): Reader {
    if (this.isStrict) return this;
    if (!this.#twin) {
      this.#twin = new CachingReader(this, this, true);
      this.#twin.#twin = this;
    }
    return this.#twin;
  }

  read(schema: unknown): Check {
    if (schema === this.#lastName) return this.#lastCheck;
    if (isReference(schema)) return this.#byIdentity.get(schema) ?? this.#readAnew(schema);
    const check = this.#readAnew(schema);
    if (typeof schema === 'string' && this.#beingDefined === undefined) {
      this.#lastName = schema;
      this.#lastCheck = check;
    }
    return check;
  }

  lookUp(name: string): Check | undefined {
    return this.#defined.get(name);
  }

  *names(): Iterable<string> {
    yield* this.#defined.keys();
    if (this.#beingDefined !== undefined) yield this.#beingDefined;
  }

  define(name: string, read: () => Check): void {
    this.#beingDefined = name;
    try {
      this.#defined.set(name, read());
    } finally {
      this.#beingDefined = undefined;
    }
    if (name !== REPLACEABLE_TYPE) return;
    this.#forget();
    if (this.#twin) this.#twin.#forget();
  }

  #newCache(): CheckCache {
    return new CheckCache((copy) => checkOf(copy, this));
  }

  /** Drops the checks that were read while a name meant something else. */
  #forget(): void {
    this.meanings = {};
    this.#byIdentity = new IdentityCache();
    this.#byStructure = this.#newCache();
    this.#lastName = undefined;
    this.#lastCheck = new AnythingCheck(undefined);
  }

  #readAnew(schema: unknown): Check {
    // What is read for a definition may use a name that will never be given, so it is not kept.
    if (this.#beingDefined !== undefined) return checkOf(snapshot(schema), this);
    const check = this.#byStructure.checkOf(schema);
    if (isReference(schema)) this.#byIdentity.set(schema, check);
    return check;
  }
}

/**
 * Starts an environment with these settings.
 *
 * @param previous The environment whose names it shares, or for the first one the live settings.
 */
export function createEnvironment(
  settings: SchemaSettings,
  previous: Reader | GenerationSettings = { codegen: true },
): Reader {
  return new CachingReader(settings, previous);
}
