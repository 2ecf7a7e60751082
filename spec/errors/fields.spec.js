const { promisify } = require('node:util');
const { expect } = require('chai');
const { loadAnotherCopy } = require('../support/another-copy');
const { inEachMode } = require('../support/modes');
const { rejectionOf, thrownBy } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create, invariant, obligate, ObligationError, QualifyError, union } = qualify;

const WRITTEN = `Two lines,\nand "long": ${'x'.repeat(400)}`;

onBothPaths("an error's reason", () => {
  inEachMode((wrap) => {
    const reasonOf = async (options, ...values) =>
      (await wrap(options, () => 1)(...values)).error.reason;

    it('is the message without the function and the place', async () => {
      expect(await reasonOf({ validate: ['string[]'] }, [1, 2])).to.equal(
        'must be a string, received a number',
      );
      expect(await reasonOf({ returns: 'null' })).to.equal('must be null, received a number');
      expect(await reasonOf({ min: 5 })).to.match(/^not enough arguments/);
    });

    it("is a condition's key, exactly as written", async () => {
      expect(await reasonOf({ pre: { [WRITTEN]: () => false } })).to.equal(WRITTEN);
      expect(await reasonOf({ post: { [WRITTEN]: () => false } })).to.equal(WRITTEN);
    });
  });

  it("is an invariant's or an obligation's message, and what is wrong with a definition", () => {
    expect(thrownBy(() => new (invariant(() => false, WRITTEN)(class {}))()).reason).to.equal(
      WRITTEN,
    );
    expect(thrownBy(obligate('string', WRITTEN)).reason).to.equal(WRITTEN);
    expect(thrownBy(() => create({ min: 'a' }, String)).reason).to.match(/^options\.min must be/);
    expect(new QualifyError('by hand').reason).to.equal('by hand');
  });
});

onBothPaths("an error's wrapper", () => {
  it('tells a bad request from a bug further in', () => {
    const charge = create({ validate: ['integer'] }, () => {});
    const placeOrder = create({ validate: ['number'] }, (price) => charge(price));
    const [request, bug] = [thrownBy(() => placeOrder('1')), thrownBy(() => placeOrder(1.5))];
    expect([request.blame, bug.blame]).to.eql(['caller', 'caller']);
    expect([request.wrapper, bug.wrapper]).to.have.ordered.members([placeOrder, charge]);
    expect(Object.keys(request)).not.to.include('wrapper');
  });

  it('is the function that the user holds', async () => {
    const sort = create({ validate: [{ type: 'function', signature: { max: 0 } }] }, (compare) =>
      compare(1),
    );
    const either = union(create({ min: 1 }, String));
    const isText = obligate('string');
    const read = create(
      { type: 'async', min: 2 },
      Object.assign((path, done) => {}, { [promisify.custom]() {} }),
    );
    const errors = [
      thrownBy(() => sort(String)),
      thrownBy(either),
      thrownBy(isText),
      await rejectionOf(promisify(read)()),
    ];
    expect(errors.map(({ wrapper }) => wrapper)).to.have.ordered.members([
      sort,
      either,
      isText,
      read,
    ]);
  });
});

describe('an error as JSON', () => {
  it('has its name, its message and its fields, and no value', () => {
    const error = thrownBy(() =>
      create({ validate: ['number'] }, function pay(amount) {})('secret'),
    );
    expect(JSON.parse(JSON.stringify(error))).to.eql({
      name: 'QualifyError',
      message: 'pay(): argument 1 (amount) must be a number, received a string',
      code: 'ERR_QUALIFY_ARGUMENT',
      blame: 'caller',
      functionName: 'pay',
      index: 0,
      reason: 'must be a number, received a string',
      errors: [
        { path: [], property: '', keyword: 'type', message: 'must be a number, received a string' },
      ],
    });
  });
});

describe('instanceof QualifyError', () => {
  it("holds for another installed copy's errors", () => {
    const other = loadAnotherCopy();
    const [failure, obligation] = [
      thrownBy(other.create({ min: 1 }, String)),
      thrownBy(other.obligate('string')),
    ];
    expect(other.QualifyError).not.to.equal(QualifyError);
    expect(
      [failure, obligation].map((error) => [
        error instanceof QualifyError,
        error instanceof ObligationError,
      ]),
    ).to.eql([
      [true, false],
      [true, true],
    ]);
  });

  it("does not hold for a look-alike, or make a subclass take its parent's errors", () => {
    class Own extends QualifyError {}
    const named = Object.assign(new TypeError(), {
      name: 'QualifyError',
      code: 'ERR_QUALIFY_ARITY',
    });
    expect(
      [named, null, 'text', QualifyError.prototype].filter(
        (value) => value instanceof QualifyError,
      ),
    ).to.eql([]);
    expect([new QualifyError() instanceof Own, new Own() instanceof Own]).to.eql([false, true]);
  });
});
