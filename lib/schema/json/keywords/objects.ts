import { DefinitionFailure } from '../../../errors/definition-failure';
import { describeType } from '../../../errors/describe-value';
import { isObject, isPlainObject } from '../../../support/values';
import { compilePattern } from '../../runtime/pattern';
import { inVocabulary, type Keyword, type Shape, since } from './keyword';
import { being, BOOLEAN, insist, inspectEach, SCHEMA } from './shapes';
import { SCHEMAS_BY_NAME, visitAllButNames } from './shapes';
import { sizeKeywords } from './sizes';

function inspectNames(names: unknown): void {
  insist(Array.isArray(names), 'a list of property names', names);
  inspectEach(names.entries(), (name) => {
    if (typeof name === 'string') return;
    throw new DefinitionFailure(`must be a property name, received ${describeType(name)}`);
  });
}

/** A plain object, each of whose entries passes `inspect`. */
function byName(inspect: (entry: unknown, key: string) => void): Shape {
  return {
    position: 'names',
    inspect(value) {
      insist(isPlainObject(value), 'a plain object', value);
      inspectEach(Object.entries(value), inspect);
    },
  };
}

const SCHEMAS_BY_PATTERN = { ...SCHEMAS_BY_NAME, ...byName((_, source) => compilePattern(source)) };

const NAMES_OR_SCHEMAS_BY_NAME: Shape = {
  ...byName((entry) => {
    if (Array.isArray(entry)) inspectNames(entry);
  }),
  forEachSubschema(value, visit) {
    for (const [key, entry] of Object.entries(value as object)) {
      if (typeof entry !== 'string' && !Array.isArray(entry)) visit(entry, key);
    }
  },
};

const NAME_OR_SCHEMA: Shape = {
  ...being('a property name or a schema', (value) => !Array.isArray(value)),
  forEachSubschema: visitAllButNames,
};

const FLAG_OR_NAMES: Shape = {
  inspect(value) {
    if (typeof value === 'boolean') return;
    insist(Array.isArray(value), 'true, false or a list of property names', value);
    inspectNames(value);
  },
};

export const objectKeywords: Keyword[] = [
  ...inVocabulary('applicator', [
    { name: 'properties', shape: SCHEMAS_BY_NAME },
    { name: 'patternProperties', shape: SCHEMAS_BY_PATTERN },
    { name: 'additionalProperties', shape: SCHEMA },
    { name: 'propertyNames', shape: SCHEMA },
    { name: 'dependencies', shape: NAMES_OR_SCHEMAS_BY_NAME },
    { name: 'dependentSchemas', shape: SCHEMAS_BY_NAME, drafts: since(2019) },
    { name: 'requires', shape: NAME_OR_SCHEMA, drafts: ['forgiving'], families: undefined },
  ]),
  { name: 'unevaluatedProperties', shape: SCHEMA, drafts: since(2019), vocabulary: 'unevaluated' },
  { name: 'undefinedProperties', shape: BOOLEAN, isOwn: true },
  ...inVocabulary('validation', [
    { name: 'required', shape: FLAG_OR_NAMES },
    { name: 'dependentRequired', shape: byName(inspectNames), drafts: since(2019) },
    ...sizeKeywords('Properties', {
      family: 'object',
      readsParts: true,
      nouns: ['property', 'properties'],
      sizeOf: (value) =>
        isObject(value)
          ? Object.values(value).filter((one) => one !== undefined).length
          : undefined,
    }),
  ]),
];
