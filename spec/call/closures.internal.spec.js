const { inspect, types } = require('node:util');
const { expect } = require('chai');
const { instance } = require('qualify');
const { contractOf } = require('../../lib/call/contract');

const passing = () =>
  instance().create({ validate: [{ type: 'function', signature: {} }] }, (given) => given);
const making = () =>
  function named(value) {
    return value;
  };
const ofLength = (length) => Object.defineProperty(making(), 'length', { value: length });
const familyOf = (wrapper) => contractOf(wrapper).model;

describe('closures under a signature', () => {
  // Another spec may have loaded reflect-metadata, and a search for metadata completes a proxy.
  const listing = () => Object.getOwnPropertyDescriptor(Reflect, 'getOwnMetadataKeys');
  let loaded;
  before(() => {
    loaded = listing();
    delete Reflect.getOwnMetadataKeys;
  });
  after(() => loaded && Object.defineProperty(Reflect, 'getOwnMetadataKeys', loaded));

  it('are one family for each source and length, in whatever order they come', () => {
    const pass = passing();
    const other = () => function named() {};
    const bodies = [making(), other(), ofLength(2), making(), other(), ofLength(2)];
    const families = bodies.map((body) => familyOf(pass(body)));
    expect(families.map((family) => families.indexOf(family))).to.eql([0, 1, 2, 0, 1, 2]);
  });

  it('keep their family through a second signature', () => {
    const [inner, outer] = [passing(), passing()];
    const [one, other] = [making(), making()].map((body) => familyOf(outer(inner(body))));
    expect(one).to.equal(other);
  });

  it('are remembered in a thousand families at most', () => {
    const isKeptPast = (others) => {
      const pass = passing();
      const first = familyOf(pass(making()));
      for (let other = 0; other < others; other++) pass(ofLength(other + 2));
      return familyOf(pass(making())) === first;
    };
    expect([999, 1000].map(isKeptPast)).to.eql([true, false]);
  });

  it('get a proxy after the first hundred, which a call or a second signature leaves as it is', () => {
    const [pass, outer] = [passing(), passing()];
    const wrappers = Array.from({ length: 103 }, () => pass(making()));
    expect(wrappers.findIndex(types.isProxy)).to.equal(100);
    const [last, before] = wrappers.toReversed();
    for (const wrapper of wrappers.slice(0, -2)) outer(wrapper);
    for (let other = 0; other < 100; other++) outer(pass(making()));
    expect([last(1), last.call(null, 1), last.apply(null, [1]), outer(last)(1)]).to.eql([
      1, 1, 1, 1,
    ]);
    expect([last.name, last.length, last.then]).to.eql(['named', 1, undefined]);
    Object.keys(before);
    expect([last, before].map((wrapper) => inspect(wrapper).includes('named'))).to.eql([
      false,
      true,
    ]);
  });
});
