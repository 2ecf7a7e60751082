const { expect } = require('chai');
const sinon = require('sinon');
const yup = require('yup');
const { create, validate, validateAsync } = require('qualify');
const { escaping, rejectionOf, thrownBy } = require('../../support/outcomes');
const { expectVerdicts, linesOf } = require('../verdicts');

const tested = (test) => yup.string().defined().test('own', 'refused', test);

describe('a yup schema', () => {
  it('hands a synchronous function its casts and defaults', () => {
    const options = yup.object({ port: yup.number(), host: yup.string().default('localhost') });
    const listen = create({ validate: [options] }, (given) => given);
    expect(listen({ port: '80' })).to.eql({ port: 80, host: 'localhost' });
  });

  it('follows lazy and when', () => {
    const lazy = yup.lazy((value) => (Array.isArray(value) ? yup.array().min(1) : yup.number()));
    expectVerdicts(lazy, [[1], 1], [[], 'a']);
    const tip = yup.number().when('paid', { is: true, then: (number) => number.required() });
    expectVerdicts(yup.object({ paid: yup.boolean(), tip }), [{ paid: false }], [{ paid: true }]);
  });

  it("reports every error, with its keys and yup's own error", () => {
    const item = yup.object({ 'a.b': yup.number().min(2), 7: yup.number().required() });
    const { errors } = validate({ list: [{ 'a.b': 1 }] }, yup.object({ list: yup.array(item) }));
    expect(errors.map(({ path, params }) => [...path, params.type])).to.have.deep.members([
      ['list', 0, 'a.b', 'min'],
      ['list', 0, '7', 'optionality'],
    ]);
  });

  it('reports the errors that a test gathers or a transform throws', () => {
    const errors = ['a', 'b'].map((key) => new yup.ValidationError('refused', 1, key));
    const gathered = new yup.ValidationError(errors);
    const lines = ['a (standard) refused', 'b (standard) refused'];
    expect(linesOf(validate('', tested(sinon.stub().returns(gathered))))).to.eql(lines);
    expect(linesOf(validate('', yup.mixed().transform(sinon.stub().throws(gathered))))).to.eql(
      lines,
    );
  });

  it('throws what a test or a transform throws', () => {
    const error = new Error('broken');
    const throwing = sinon.stub().throws(error);
    for (const schema of [tested(throwing), yup.mixed().transform(throwing)]) {
      expect(thrownBy(() => validate('a', schema))).to.equal(error);
    }
  });

  it('runs an asynchronous test once, and strands no rejection', async () => {
    const error = new Error('down');
    const test = sinon.spy(async () => Promise.reject(error));
    const unhandled = await escaping('unhandledRejection', async () => {
      expect(await rejectionOf(validateAsync('a', tested(test)))).to.equal(error);
      const wrapper = create(
        { validate: [yup.object({ tags: yup.array(tested(test)) })] },
        async () => {},
      );
      for (const call of [1, 2])
        expect(await rejectionOf(wrapper({ tags: [`${call}`] }))).to.equal(error);
    });
    expect([test.callCount, unhandled]).to.eql([3, []]);
  });

  it('never passes a value whose asynchronous test cannot be awaited', () => {
    const schema = yup.array(tested(async () => true));
    expect(validate([], schema).valid).to.equal(true);
    for (const text of ['a', 'b']) expect(() => validate([text], schema)).to.throw(/promise/);
  });

  it("starts an asynchronous function at once where it has only yup's own tests", () => {
    const body = sinon.spy();
    const schema = yup.object({ tags: yup.array(yup.string().required().min(1).email()).max(2) });
    create({ type: 'promise', validate: [schema] }, body)({ tags: ['a@example.com'] });
    expect(body.called).to.equal(true);
  });

  it('is asked through ~standard where it has nothing else', async () => {
    const bare = { '~standard': yup.number()['~standard'] };
    expect((await validateAsync('a', bare)).valid).to.equal(false);
  });
});
