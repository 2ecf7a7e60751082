import { inVocabulary, type Shape, until } from './keyword';
import { insist, rejectEmptyList, SCHEMA, SCHEMA_LIST, SCHEMA_OR_LIST } from './shapes';

const ALTERNATIVES: Shape = {
  ...SCHEMA_OR_LIST,
  inspect(value) {
    insist(Array.isArray(value), 'an array of schemas', value);
    rejectEmptyList(value);
  },
};

export const logicKeywords = inVocabulary('applicator', [
  { name: 'allOf', shape: SCHEMA_LIST },
  { name: 'extends', shape: SCHEMA_OR_LIST, drafts: until(3) },
  { name: 'anyOf', shape: ALTERNATIVES },
  { name: 'oneOf', shape: ALTERNATIVES },
  { name: 'not', shape: SCHEMA },
  { name: 'if', shape: SCHEMA },
  { name: 'then', shape: SCHEMA },
  { name: 'else', shape: SCHEMA },
]);
