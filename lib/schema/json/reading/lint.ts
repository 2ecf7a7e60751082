import { DefinitionFailure, under } from '../../../errors/definition-failure';
import { suggestion } from '../../../errors/suggestion';
import { quote } from '../../../errors/text';
import type { Environment } from '../../environment';
import { type Dialect, dialectOf } from './dialect';
import { forEachSubschema, isPresence, isSchemaObject, type Keywords, membersOf } from './keywords';
import { inspectors } from './shapes';
import { refinementsOf, refuseCodec } from './typebox';

function refuseUnknown(key: string, value: unknown, dialect: Dialect): never {
  const looksLikeSchema = typeof value === 'string' || Object(value) === value;
  const advice =
    suggestion(key, dialect.shapes.keys()) ||
    (looksLikeSchema ? '; a property belongs under "properties"' : '');
  throw new DefinitionFailure(`has an unknown keyword ${quote(key)}${advice}`);
}

/** Keywords that are sound one by one, but would not check what their author meant. */
function refuseIdle(members: Keywords, { shapes }: Dialect): void {
  if (members.const === undefined && Object.hasOwn(members, 'const')) {
    throw new DefinitionFailure('is undefined; write the type "undefined" to ask for that', [
      'const',
    ]);
  }
  // A class is `undefined` where a circular `require` has not yet given it.
  if (members.instanceof === undefined && Object.hasOwn(members, 'instanceof')) {
    throw new DefinitionFailure('must be a class, received undefined', ['instanceof']);
  }
  const namesProperties = members.properties !== undefined || Array.isArray(members.required);
  if (members.type === 'function' && namesProperties) {
    throw new DefinitionFailure(
      'asks for properties of a function, which are not checked; use a predicate',
    );
  }
  if (members.prefixItems === undefined || !shapes.has('prefixItems')) return;
  if (Array.isArray(members.items))
    throw new DefinitionFailure('has both prefixItems and a list as items');
  if (members.additionalItems !== undefined && shapes.has('additionalItems')) {
    throw new DefinitionFailure(
      'has additionalItems after prefixItems, where the keyword is "items"',
    );
  }
}

class Linter {
  /** The keys to the part being read. It is left as it stands when a mistake is thrown. */
  readonly path: PropertyKey[] = [];
  readonly #seen = new Set<Keywords>();
  readonly #environment: Environment;

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  lint(schema: unknown, around: Dialect): void {
    if (typeof schema === 'boolean') return;
    if (!isSchemaObject(schema)) this.#environment.read(schema);
    else if (!this.#seen.has(schema)) {
      this.#seen.add(schema);
      if (isPresence(schema)) this.#lintPresence(schema, around);
      else this.#lintKeywords(schema, dialectOf(schema, around, this.#environment));
    }
  }

  // What it holds is part of this document, and may refer to the rest or lead back to it.
  #lintPresence(schema: Keywords, dialect: Dialect): void {
    this.#environment.read({ ...schema, '~schema': undefined });
    this.lint(schema['~schema'], dialect);
  }

  #lintKeywords(schema: Keywords, dialect: Dialect): void {
    refuseCodec(schema);
    refinementsOf(schema);
    const members = membersOf(schema);
    const isStrict = dialect.uri === undefined && this.#environment.strictSchema;
    for (const key of Object.keys(members)) {
      const [shape, value] = [dialect.shapes.get(key), members[key]];
      if (value === undefined) continue;
      if (!shape) {
        if (isStrict && !/^(?:x-|~)/.test(key)) refuseUnknown(key, value, dialect);
        continue;
      }
      this.path.push(key);
      if (key === 'items' && shape === 'schema' && Array.isArray(value)) {
        throw new DefinitionFailure('is a list, which draft 2020-12 calls "prefixItems"');
      }
      inspectors[shape](value, dialect, this.#environment);
      forEachSubschema(shape, value, (subschema, step) => {
        if (step !== undefined) this.path.push(step);
        this.lint(subschema, dialect);
        if (step !== undefined) this.path.pop();
      });
      this.path.pop();
    }
    refuseIdle(members, dialect);
  }
}

/** Throws a `DefinitionFailure` for a malformed schema. It follows no `$ref` and compiles nothing. */
export function lint(schema: unknown, dialect: Dialect, environment: Environment): void {
  const linter = new Linter(environment);
  try {
    linter.lint(schema, dialect);
  } catch (thrown) {
    throw under(linter.path, thrown);
  }
}
