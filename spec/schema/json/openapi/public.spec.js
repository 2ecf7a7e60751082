const { expect } = require('chai');
const { instance } = require('qualify');
const { api } = require('./documents');

const DESCRIPTIONS = {
  "GitHub's webhooks (3.1)": {
    file: '@octokit/openapi-webhooks/generated/api.github.com.json',
    name: 'simple-user',
    bad: { login: 1 },
    property: 'login',
  },
  'ShipEngine (3.0)': {
    file: 'shipengine-openapi/openapi.json',
    name: 'weight',
    bad: { value: 1, unit: 'stone' },
    property: 'unit',
  },
};

for (const [title, { file, name, bad, property }] of Object.entries(DESCRIPTIONS)) {
  describe(`the public description of ${title}`, () => {
    const { create, define, validate } = instance();
    let schemas;
    before(() => {
      const document = require(file);
      define('api', document);
      schemas = Object.entries(document.components.schemas);
    });

    it('guards a function with every one of its component schemas', () => {
      expect(schemas).to.have.length.above(250);
      for (const [key, { type }] of schemas) {
        const guarded = create({ validate: [api(key)] }, () => 'passed');
        // No JSON type takes a symbol, so only a schema without a type may pass it.
        let outcome;
        try {
          outcome = guarded(Symbol(key));
        } catch (error) {
          outcome = error.code;
        }
        expect(outcome, key).to.be.oneOf(['ERR_QUALIFY_ARGUMENT', ...(type ? [] : ['passed'])]);
      }
    });

    it('finds the property that is wrong', () => {
      const { errors } = validate(bad, api(name));
      expect(errors.map((error) => error.property)).to.include(property);
    });
  });
}
