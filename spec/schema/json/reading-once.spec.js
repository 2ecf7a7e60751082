const { execFileSync } = require('node:child_process');
const { expect } = require('chai');
const sinon = require('sinon');
const { judging } = require('./judging');

judging('a type name', (judge) => {
  it('fails in the same way wherever it stands', () => {
    judge.define('user', { type: 'object', required: ['id'] });
    const issueOf = (value, schema) => {
      const [{ keyword, message }] = judge.validate(value, schema).errors;
      return [keyword, message];
    };
    for (const [name, value] of [
      ['user', undefined],
      ['user|null', 1],
      ['user[]|string[]', [1]],
      ['any|user', undefined],
    ]) {
      expect(issueOf([value], { items: name })).to.eql(issueOf(value, name));
    }
  });
});

judging('the keyword signature', (judge) => {
  const returning = (returns) => ({ type: 'function', signature: { returns } });
  const calling = (schema) => judge.create({ validate: [schema] }, (compare) => compare());
  function expectNumbers(call) {
    expect(call(() => 1)).to.equal(1);
    expect(() => call(() => 'a'))
      .to.throw()
      .with.property('code', 'ERR_QUALIFY_RESULT');
  }
  afterEach(() => sinon.restore());

  it('applies behind every kind of type name and reference', () => {
    judge.define('compare', returning('number'));
    judge.define('api', { components: { schemas: { compare: returning('number') } } });
    const inner = { $id: 'urn:a', $ref: '#/$defs/f', $defs: { f: returning('number') } };
    const dynamic = { $dynamicAnchor: 'f', ...returning('number') };
    [
      ...['compare|null', { anyOf: ['compare|null'] }, { $ref: 'api#/components/schemas/compare' }],
      { $defs: { f: returning('string') }, allOf: [inner] },
      { $dynamicRef: '#f', $defs: { dynamic } },
    ]
      .map(calling)
      .forEach(expectNumbers);
  });

  it('applies behind a name that is defined later', () => {
    const early = calling({ $ref: 'later' });
    judge.define('later', returning('number'));
    [early, calling({ $ref: 'later' })].forEach(expectNumbers);
  });

  it('warns once where it stands on a part of a value', () => {
    const warn = sinon.stub(process, 'emitWarning');
    judge.define('compare', returning('number'));
    expectNumbers(calling('compare'));
    expect(warn.called).to.equal(false);
    for (const schema of [{ properties: { by: 'compare?' } }, 'compare[]'])
      judge.validate([], schema);
    expect(warn.args.flat().join('\n')).to.match(/^.*schema\.properties\.by has no effect.*$/);
  });
});

judging('a schema that is changed after it was read', (judge) => {
  it('keeps a component whatever its name, and a constant whatever its kind', () => {
    const schemas = { signature: { type: 'string' } };
    const constants = () => [new Date(0), new Set([1]), new Map([[1, 1]]), Buffer.from('a')];
    const [date, set, map, bytes] = constants();
    judge.define('api', { components: { schemas } });
    judge.define('constant', { enum: [date, set, map, bytes] });
    judge.define('constant', { enum: constants() });
    schemas.signature.type = 'number';
    date.setTime(5);
    bytes.fill(0);
    for (const collection of [set, map]) collection.clear();
    judge.verdicts({ $ref: 'api#/components/schemas/signature' }, ['a'], [1]);
    judge.verdicts('constant', constants(), [date, set, map, bytes]);
  });
});

describe("a user's closure in a schema", () => {
  it('goes when the user lets go of it, however often the schema was used', () => {
    const script = `const { validate } = require('qualify');
      const held = [1, 5000].flatMap((uses) => [false, true].map((isRecursive) => {
        const check = () => true;
        const schema = { properties: { id: check, next: isRecursive ? { $ref: '#' } : {} } };
        for (let use = 0; use < uses; use++) validate({ id: 1 }, schema);
        return new WeakRef(check);
      }));
      setTimeout(() => (gc(), console.log(held.filter((one) => one.deref()).length)), 50);`;
    const flags = ['--expose-gc', '--no-opt', '-e', script];
    expect(execFileSync(process.execPath, flags, { cwd: __dirname, encoding: 'utf8' })).to.equal(
      '0\n',
    );
  });
});
