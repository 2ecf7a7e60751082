import { DefinitionFailure } from '../../errors/definition-failure';
import type { Schema } from '../../types/options';
import {
  type Alternative,
  type Alternatives,
  engine,
  type Environment,
  isUndefinedType,
  parseTypeName,
  root,
} from '../core';
import { acceptingUndefined, registry } from './registry';

// An annotation is a type name in which this entry's names count too. Parsing only asks for names.
const names = {
  lookUp: (name: string) => engine.environment.lookUp(name),
  names: () => [...registry.keys(), ...engine.environment.names()],
} as Partial<Environment> as Environment;

function schemaOfAlternative(alternative: Alternative): Schema {
  if (alternative.kind !== 'array') return registry.get(alternative.name) ?? alternative.name;
  const items = schemaOfAlternatives(alternative.items);
  if (typeof items !== 'string') return root.required({ type: 'array', items });
  return alternative.items.length === 1 ? `${items}[]` : `(${items})[]`;
}

/** A type name wherever one can say it, since that needs neither Ajv nor generated code. */
function schemaOfAlternatives(alternatives: Alternatives): Schema {
  const given = alternatives.filter((alternative) => !isUndefinedType(alternative));
  if (given.length === 0) return 'undefined';
  const isOptional = given.length < alternatives.length;
  const schemas = given.map(schemaOfAlternative);
  if (schemas.every((schema) => typeof schema === 'string')) {
    return `${schemas.join('|')}${isOptional ? '?' : ''}`;
  }
  const schema = schemas.length === 1 ? schemas[0] : root.required({ anyOf: schemas });
  return isOptional ? root.optional(schema) : schema;
}

function schemaOfAnnotation(annotation: string): Schema {
  try {
    return schemaOfAlternatives(parseTypeName(annotation.slice(1), names));
  } catch (thrown) {
    const { problem } = thrown as DefinitionFailure;
    throw new DefinitionFailure(problem.replace('an unknown type', 'an unknown annotation'));
  }
}

function acceptsUndefined(schema: Schema): boolean {
  return acceptingUndefined.has(schema) || !engine.environment.read(schema).isRequired();
}

/** The one schema that holds where all these annotations do, or throws a `DefinitionFailure`. */
export function schemaOf(annotations: readonly string[], hasDefault = false): Schema {
  const schemas = annotations.map(schemaOfAnnotation);
  const [only] = schemas;
  if (schemas.length > 1) {
    const isOptional = hasDefault || schemas.every(acceptsUndefined);
    return (isOptional ? root.optional : root.required)({ allOf: schemas });
  }
  if (!hasDefault || only === undefined) return only;
  return typeof only === 'string' ? only.replace(/\??$/, '?') : root.optional(only);
}
