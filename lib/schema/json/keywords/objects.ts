import { DefinitionFailure } from '../../../errors/definition-failure';
import { describeType } from '../../../errors/describe-value';
import { isObject } from '../../../support/values';
import { compilePattern } from '../../runtime/pattern';
import { listed, type Shape, since } from './keyword';
import { being, BOOLEAN, byName, insist, inspectEach, SCHEMA } from './shapes';
import { SCHEMAS_BY_NAME, visitAllButNames } from './shapes';
import { sizeKeywords } from './sizes';

function inspectNames(names: unknown): void {
  insist(Array.isArray(names), 'a list of property names', names);
  inspectEach(names.entries(), (name) => {
    if (typeof name === 'string') return;
    throw new DefinitionFailure(`must be a property name, received ${describeType(name)}`);
  });
}

const SCHEMAS_BY_PATTERN = byName(
  () => true,
  (_, source) => compilePattern(source),
);

const NAMES_OR_SCHEMAS_BY_NAME = byName(
  (entry) => typeof entry !== 'string' && !Array.isArray(entry),
  (entry) => {
    if (Array.isArray(entry)) inspectNames(entry);
  },
);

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

export const objectKeywords = [
  ...listed(
    {
      properties: SCHEMAS_BY_NAME,
      patternProperties: SCHEMAS_BY_PATTERN,
      additionalProperties: SCHEMA,
      propertyNames: SCHEMA,
      dependencies: NAMES_OR_SCHEMAS_BY_NAME,
      dependentSchemas: { ...SCHEMAS_BY_NAME, drafts: since(2019) },
      requires: { ...NAME_OR_SCHEMA, drafts: ['forgiving'], families: undefined },
      unevaluatedProperties: { ...SCHEMA, drafts: since(2019), vocabulary: 'unevaluated' },
      undefinedProperties: { ...BOOLEAN, isOwn: true, vocabulary: undefined },
    },
    { vocabulary: 'applicator', families: ['object'] },
  ),
  ...listed(
    {
      required: FLAG_OR_NAMES,
      dependentRequired: { ...byName(() => false, inspectNames), drafts: since(2019) },
      ...sizeKeywords('Properties', {
        family: 'object',
        readsParts: true,
        nouns: ['property', 'properties'],
        sizeOf: (value) =>
          isObject(value)
            ? Object.values(value).filter((one) => one !== undefined).length
            : undefined,
      }),
    },
    { vocabulary: 'validation', families: ['object'] },
  ),
];
