const { expect } = require('chai');
const { instance } = require('qualify');
const { thrownBy } = require('../../../support/outcomes');

describe('items that are too deep to compare', () => {
  const distinct = { items: 'number', uniqueItems: true };
  const cyclic = () => [[], []].map((list) => Object.assign(list, [list]));

  it('fail a hot schema as they do a cold one, under not and in a branch', () => {
    for (const schema of [{ not: distinct }, { anyOf: [distinct, { minItems: 1 }] }]) {
      const { create, prepare } = instance();
      const wrapper = create({ validate: [schema] }, () => {});
      const keywordOfFailure = () => thrownBy(() => wrapper(cyclic())).errors[0].keyword;
      expect(keywordOfFailure()).to.equal('depth');
      prepare(wrapper);
      expect(keywordOfFailure()).to.equal('depth');
    }
  });
});
