import { DefinitionFailure } from '../../../errors/definition-failure';
import { isPlainObject } from '../../../support/values';
import { listed, type Shape, since } from './keyword';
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

const OWN = listed(
  {
    default: DATA,
    makeDefault: MAKER,
    shorthand: TEXT,
    errorMessage: DATA,
    signature: being('an object of options', isPlainObject),
  },
  { isOwn: true },
);

const REFERENCES = listed({
  $schema: TEXT,
  $id: TEXT,
  id: { ...TEXT, drafts: [3, 4] },
  $ref: TEXT,
  definitions: SCHEMAS_BY_NAME,
  $defs: { ...SCHEMAS_BY_NAME, drafts: since(2019) },
  $anchor: { ...TEXT, drafts: since(2019) },
  $recursiveAnchor: { ...BOOLEAN, drafts: [2019] },
  $recursiveRef: { ...TEXT, drafts: [2019] },
  $dynamicAnchor: { ...TEXT, drafts: since(2020) },
  $dynamicRef: { ...TEXT, drafts: since(2020) },
  $vocabulary: { drafts: ['forgiving'] },
  components: { position: 'sections', drafts: ['forgiving'] },
});

/** Only the forgiving dialect inspects most of these, since there an unknown word is a mistake. */
const ANNOTATIONS = listed(
  {
    title: { ...TEXT, drafts: undefined },
    description: { ...TEXT, drafts: undefined },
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
  },
  { isAnnotation: true, drafts: ['forgiving'] },
);

export const coreKeywords = [...OWN, ...REFERENCES, ...ANNOTATIONS];
