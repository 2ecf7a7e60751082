import { DefinitionFailure } from '../../../errors/definition-failure';
import { isPlainObject } from '../../../support/values';
import { type Keyword, since, type Shape } from './keyword';
import { ANYTHING, being, BOOLEAN, insist, SCHEMAS_BY_NAME, TEXT } from './shapes';

const DATA: Shape = { position: 'data' };

const MAKER: Shape = {
  ...DATA,
  inspect(value, { members }) {
    insist(typeof value === 'function', 'a function', value);
    if (members.default === undefined) return;
    throw new DefinitionFailure('cannot stand beside "default"; keep one of the two');
  },
};

const OWN: Keyword[] = [
  { name: 'default', shape: DATA, isOwn: true },
  { name: 'makeDefault', shape: MAKER, isOwn: true },
  { name: 'shorthand', shape: TEXT, isOwn: true },
  { name: 'errorMessage', shape: DATA, isOwn: true },
  { name: 'signature', shape: being('an object of options', isPlainObject), isOwn: true },
];

const REFERENCES: Keyword[] = [
  { name: '$schema', shape: TEXT },
  { name: '$id', shape: TEXT },
  { name: 'id', shape: TEXT, drafts: [3, 4] },
  { name: '$ref', shape: TEXT },
  { name: 'definitions', shape: SCHEMAS_BY_NAME },
  { name: '$defs', shape: SCHEMAS_BY_NAME, drafts: since(2019) },
  { name: '$anchor', shape: TEXT, drafts: since(2019) },
  { name: '$recursiveAnchor', shape: BOOLEAN, drafts: [2019] },
  { name: '$recursiveRef', shape: TEXT, drafts: [2019] },
  { name: '$dynamicAnchor', shape: TEXT, drafts: since(2020) },
  { name: '$dynamicRef', shape: TEXT, drafts: since(2020) },
  { name: '$vocabulary', shape: ANYTHING, drafts: ['forgiving'] },
  { name: 'components', shape: { position: 'sections' }, drafts: ['forgiving'] },
];

/** Only the forgiving dialect inspects most of these, since there an unknown word is a mistake. */
const ANNOTATIONS = Object.entries({
  title: TEXT,
  description: TEXT,
  $comment: TEXT,
  contentEncoding: TEXT,
  contentMediaType: TEXT,
  contentSchema: ANYTHING,
  deprecated: BOOLEAN,
  examples: DATA,
  readOnly: BOOLEAN,
  writeOnly: BOOLEAN,
  discriminator: ANYTHING,
  example: ANYTHING,
  externalDocs: ANYTHING,
  xml: ANYTHING,
}).map(([name, shape]): Keyword => {
  const isInEveryDraft = name === 'title' || name === 'description';
  return { name, shape, isAnnotation: true, drafts: isInEveryDraft ? undefined : ['forgiving'] };
});

export const coreKeywords = [...OWN, ...REFERENCES, ...ANNOTATIONS];
