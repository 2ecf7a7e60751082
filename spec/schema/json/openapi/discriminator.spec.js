const { judging } = require('../judging');
const { api, documentWith, requiring, to } = require('./documents');

const Cat = requiring('lives');
const Dog = requiring('bark');
const both = { lives: 9, bark: true };

judging('a discriminator in an OpenAPI document', (judge) => {
  function define(discriminator, keyword = 'oneOf', branches = [to('Cat'), to('Dog')]) {
    const Pet = { [keyword]: branches, discriminator: { propertyName: 'kind', ...discriminator } };
    judge.define('api', documentWith({ Cat, Dog, Pet, Fish: {} }));
  }

  for (const keyword of ['oneOf', 'anyOf']) {
    it(`picks the branch of ${keyword} by the component's name`, () => {
      define({}, keyword);
      judge.verdicts(api('Pet'), [{ kind: 'Cat', ...both }], [{ kind: 'Cat', bark: true }]);
      judge.errors({ kind: 'Dog', lives: 9 }, api('Pet'), 'bark (required) is required');
    });
  }

  it('picks it by mapping, which holds names or references and wins over a name', () => {
    define({ mapping: { cat: 'Cat', Cat: to('Dog').$ref, 1: 'Cat', true: 'Dog' } });
    const tagged = (...tags) => tags.map((kind) => ({ kind, lives: 9 }));
    judge.verdicts(api('Pet'), tagged('cat', 1), tagged('Cat', 'Dog', true));
    judge.verdicts(api('Pet'), [{ kind: 1, ...both }], [{ kind: 2, ...both }]);
  });

  it('tries all branches where the tag names none', () => {
    define({ mapping: { fish: 'Fish' } });
    for (const kind of ['Bird', 'fish', 'toString', undefined]) {
      judge.verdicts(api('Pet'), [{ kind, lives: 9 }], [{ kind }, { kind, ...both }, null]);
    }
  });

  it('picks the defaultMapping where the tag names none', () => {
    define({ defaultMapping: 'Dog' }, 'oneOf', [to('Cat'), to('Dog'), requiring('fins')]);
    const good = [both, { kind: 'Bird', ...both }, { kind: 'Cat', lives: 9 }];
    judge.verdicts(api('Pet'), good, [{ lives: 9 }, { fins: 2 }, { kind: 'Cat', bark: true }, 1]);
  });

  it('knows a component inside allOf, or in place of its reference', () => {
    define({}, 'oneOf', [{ allOf: [to('Cat')], description: 'A cat' }, Dog, false]);
    const good = ['Cat', 'Dog'].map((kind) => ({ kind, ...both }));
    judge.verdicts(api('Pet'), good, [{ kind: 'Dog', lives: 9 }]);
  });

  it('lets the branches extend the schema that lists them', () => {
    const discriminator = { propertyName: 'kind' };
    const schemas = {
      Pet: { ...requiring('kind'), oneOf: [to('Cat'), to('Dog')], discriminator },
      Cat: { allOf: [to('Pet'), Cat] },
      Dog: { allOf: [to('Pet'), Dog] },
      Named: { allOf: [to('Pet'), requiring('name')] },
    };
    judge.define('api', documentWith(schemas));
    judge.verdicts(api('Pet'), [{ kind: 'Cat', ...both }], [{ kind: 'Dog', lives: 9 }]);
    judge.verdicts(api('Cat'), [{ kind: 'Cat', lives: 9 }], [{ lives: 9 }]);
    judge.errors({ kind: 'Dog', name: 'Rex' }, api('Named'), 'bark (required) is required');
  });

  it('checks nothing without branches', () => {
    const Pet = { discriminator: { propertyName: 'kind' } };
    judge.define('api', documentWith({ Pet, Cat: { allOf: [to('Pet'), Cat] } }));
    judge.verdicts(api('Pet'), [{ kind: 'Cat' }], []);
    judge.verdicts(api('Cat'), [{ lives: 9 }], [{}]);
  });

  const MALFORMED = [
    [{ propertyName: 1 }, 'propertyName must be a string'],
    [{ mapping: [] }, 'mapping must be a plain object'],
    [{ mapping: { cat: 1 } }, "mapping.cat must be a component's name or a reference"],
    [{ mapping: { cat: to('Kat').$ref } }, 'mapping.cat refers to "#/components/schemas/Kat"'],
  ];
  for (const [discriminator, problem] of MALFORMED) {
    it(`is refused where its ${problem}`, () => {
      define(discriminator);
      judge.mistake(api('Pet'), `components.schemas.Pet.discriminator.${problem}`);
    });
  }
});
