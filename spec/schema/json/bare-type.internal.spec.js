const { expect } = require('chai');
const { graphOf } = require('../../../lib/schema/json/graph/graph');
const { Node } = require('../../../lib/schema/json/graph/node');
const { Document } = require('../../../lib/schema/json/read/document');
const { createEnvironment } = require('../../../lib/schema/reader');

const environment = createEnvironment({ formats: new Map(), strictSchema: true });
const nodeOf = (schema, name) => graphOf(new Document(schema, environment, name));

const FIELDS = Object.keys(new Node()).filter((field) => field !== 'location');
const fieldsOf = (node) => Object.fromEntries(FIELDS.map((field) => [field, node[field]]));

describe('the small node of a schema that only names a type', () => {
  for (const type of ['string', 'number', 'integer', 'boolean']) {
    for (const schema of [type, { type }]) {
      it(`reads as the full node of ${JSON.stringify(schema)} does`, () => {
        const [small, full] = [nodeOf(schema), nodeOf(schema, 'defined')];
        expect(Object.keys(small).length).to.be.below(Object.keys(full).length);
        expect(fieldsOf(small)).to.eql(fieldsOf(full));
      });
    }
  }

  it('is not made for a schema with any other member, a hidden one too', () => {
    const hidden = Object.defineProperty({ type: 'string' }, '~optional', { value: true });
    for (const schema of [{ type: 'string', minLength: 1 }, hidden]) {
      expect(Object.getPrototypeOf(nodeOf(schema))).to.equal(Node.prototype);
    }
  });
});
