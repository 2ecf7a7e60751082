import { DefinitionFailure } from '../../../errors/definition-failure';
import { findDuplicate } from '../../../support/equality/find-duplicate';
import { type Assertion, issueOf } from './assertion';
import { inVocabulary, type Keyword, type Shape, since, until } from './keyword';
import { BOOLEAN, COUNT, SCHEMA, SCHEMA_LIST, SCHEMA_OR_LIST } from './shapes';
import { sizeKeywords } from './sizes';

const UNIQUE_ITEMS: Assertion = {
  keyword: 'uniqueItems',
  params: {},
  family: 'array',
  readsParts: true,
  test: (value, comparisons) => !Array.isArray(value) || !findDuplicate(value, comparisons),
  issue(value, comparisons) {
    // Items with getters need not be equal a second time.
    const pair = findDuplicate(value as unknown[], comparisons);
    const received = pair ? `equal items at ${pair.join(' and ')}` : false;
    const params = pair && { i: pair[1], j: pair[0] };
    return issueOf('uniqueItems', 'must have unique items', value, received, params);
  },
};

const SCHEMA_AND_NO_LIST: Shape = {
  ...SCHEMA,
  inspect(value) {
    if (!Array.isArray(value)) return;
    throw new DefinitionFailure('is a list, which draft 2020-12 calls "prefixItems"');
  },
};

export const arrayKeywords: Keyword[] = [
  ...inVocabulary('applicator', [
    { name: 'items', shape: SCHEMA_OR_LIST, drafts: until(2019) },
    { name: 'items', shape: SCHEMA_AND_NO_LIST, drafts: [2020] },
    { name: 'additionalItems', shape: SCHEMA, drafts: until(2019) },
    { name: 'prefixItems', shape: SCHEMA_LIST, drafts: since(2020) },
    { name: 'contains', shape: SCHEMA },
  ]),
  { name: 'unevaluatedItems', shape: SCHEMA, drafts: since(2019), vocabulary: 'unevaluated' },
  ...inVocabulary('validation', [
    { name: 'minContains', shape: COUNT, drafts: since(2019) },
    { name: 'maxContains', shape: COUNT, drafts: since(2019) },
    ...sizeKeywords('Items', {
      family: 'array',
      nouns: ['item', 'items'],
      sizeOf: (value) => (Array.isArray(value) ? value.length : undefined),
    }),
    {
      name: 'uniqueItems',
      shape: BOOLEAN,
      read: (isAsked: boolean) => (isAsked ? UNIQUE_ITEMS : undefined),
    },
  ]),
];
