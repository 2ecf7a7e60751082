import { listed, type Shape, until } from './keyword';
import { insist, rejectEmptyList, SCHEMA, SCHEMA_LIST, SCHEMA_OR_LIST } from './shapes';

const ALTERNATIVES: Shape = {
  ...SCHEMA_OR_LIST,
  inspect(value) {
    insist(Array.isArray(value), 'an array of schemas', value);
    rejectEmptyList(value);
  },
};

export const logicKeywords = listed(
  {
    allOf: SCHEMA_LIST,
    extends: { ...SCHEMA_OR_LIST, drafts: until(3) },
    anyOf: ALTERNATIVES,
    oneOf: ALTERNATIVES,
    not: SCHEMA,
    if: SCHEMA,
    then: SCHEMA,
    else: SCHEMA,
  },
  { vocabulary: 'applicator' },
);
