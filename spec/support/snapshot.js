const { expect } = require('chai');
const snapshot = require('../interface.snapshot.json');

/** The parts of the snapshot that no entry lists, and that are read from lib/. */
const isReadFromSource = (part) => /^(?:error codes|type names|commands of|flags of)/.test(part);

/** Each name that `these` has and `those` lacks, with the part of the interface that it is in. */
function onlyIn(these, those) {
  return Object.entries(these).flatMap(([part, names]) =>
    names.filter((name) => !those[part]?.includes(name)).map((name) => `${part}: ${name}`),
  );
}

/** Tests that `read()` gives those parts of the snapshot that `isChosen`, no more and no less. */
function itMatchesSnapshot(isChosen, read) {
  const expected = Object.fromEntries(Object.entries(snapshot).filter(([part]) => isChosen(part)));
  let current;

  before(() => {
    current = read();
  });

  it('has lost nothing that is in the snapshot', () => {
    const advice = 'Programs rely on these. Put them back, or drop them in a new major version';
    expect(onlyIn(expected, current), advice).to.eql([]);
  });

  it('has nothing that the snapshot lacks', () => {
    const advice =
      'If these are meant to be public, add each to its list in spec/interface.snapshot.json';
    expect(onlyIn(current, expected), advice).to.eql([]);
  });
}

module.exports = { isReadFromSource, itMatchesSnapshot };
