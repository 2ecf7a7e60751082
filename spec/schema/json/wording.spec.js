const { expect } = require('chai');
const { judging } = require('./judging');

const having = (...required) => ({ required });

judging('a message about keys that exclude each other', (judge) => {
  const value = { width: 1, scale: 2, fit: 3 };

  it('names those under not', () => {
    judge.errors(
      value,
      { not: having('width', 'scale') },
      '(not) must not have both "width" and "scale"',
    );
    judge.errors(
      value,
      { not: having(...Object.keys(value)) },
      '(not) must not have all of "width", "scale" and "fit"',
    );
    const pairs = { anyOf: [having('width', 'height'), having('width', 'fit')] };
    judge.errors(value, { not: pairs }, '(not) must not have both "width" and "fit"');
  });

  it('names the key that a dependent schema stands under', () => {
    const beside = (width) => ({ dependentSchemas: { width } });
    judge.errors(
      value,
      beside({ not: having('scale') }),
      '(not) must not have "scale" beside "width"',
    );
    judge.errors(
      value,
      beside({ properties: { fit: false } }),
      'fit (properties) is not allowed beside "width"',
    );
    judge.errors(value, beside({ not: having('fit'), errorMessage: 'is odd' }), '(not) is odd');
  });

  it('names those that tell two passing branches of oneOf apart', () => {
    const oneOf = [having('fit', 'width'), having('height'), having('fit', 'scale')];
    judge.errors(value, { oneOf }, '(oneOf) must not have both "width" and "scale"');
  });

  it('names none where more than their presence is at fault', () => {
    const small = { ...having('width'), properties: { width: { maximum: 1 } } };
    for (const not of [small, { anyOf: [small] }]) {
      judge.errors(value, { not }, '(not) must not match the schema that rules it out');
    }
  });
});

judging('a message about two classes of one name', (judge) => {
  const [User, Twin] = [0, 1].map(() => class User {});

  it('says that they are two', () => {
    for (const schema of [
      User,
      { instanceof: User },
      { anyOf: [User, 'string'] },
      { items: User },
    ]) {
      const [{ message }] = judge.validate(schema.items ? [new Twin()] : new Twin(), schema).errors;
      expect(message).to.match(
        /instance of User.*, received an instance of another class with that name/,
      );
    }
    const [{ message }] = judge.validate(new Map(), User).errors;
    expect(message).to.equal('must be an instance of User, received an instance of Map');
  });
});
