import { DefinitionFailure } from '../../../errors/definition-failure';
import { findDuplicate } from '../../../support/equality/find-duplicate';
import { type Assertion, issueOf } from './assertion';
import { listed, type Shape, since, until } from './keyword';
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

const APPLICATOR = { vocabulary: 'applicator', families: ['array'] } as const;

export const arrayKeywords = [
  ...listed({ items: { ...SCHEMA_OR_LIST, drafts: until(2019) } }, APPLICATOR),
  ...listed(
    {
      items: { ...SCHEMA_AND_NO_LIST, drafts: [2020] },
      additionalItems: { ...SCHEMA, drafts: until(2019) },
      prefixItems: { ...SCHEMA_LIST, drafts: since(2020) },
      contains: SCHEMA,
      unevaluatedItems: { ...SCHEMA, drafts: since(2019), vocabulary: 'unevaluated' },
    },
    APPLICATOR,
  ),
  ...listed(
    {
      minContains: { ...COUNT, drafts: since(2019) },
      maxContains: { ...COUNT, drafts: since(2019) },
      ...sizeKeywords('Items', {
        family: 'array',
        nouns: ['item', 'items'],
        sizeOf: (value) => (Array.isArray(value) ? value.length : undefined),
      }),
      uniqueItems: { ...BOOLEAN, read: (isAsked: boolean) => (isAsked ? UNIQUE_ITEMS : undefined) },
    },
    { vocabulary: 'validation', families: ['array'] },
  ),
];
