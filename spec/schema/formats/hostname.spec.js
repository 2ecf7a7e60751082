'use strict';

const { domainToASCII } = require('node:url');
const { expect } = require('chai');
const fc = require('fast-check');
const { testOf } = require('./test-of');

const isHostname = testOf('hostname');
const isIdnHostname = testOf('idn-hostname');

function tells(test, title, accepted, refused) {
  it(title, () => {
    expect(accepted.filter((name) => !test(name))).to.eql([]);
    expect(refused.filter(test)).to.eql([]);
  });
}

const nameOfLength = (length) => `${'a.'.repeat(125)}${'b'.repeat(length - 250)}`;

for (const [format, test] of Object.entries({
  hostname: isHostname,
  'idn-hostname': isIdnHostname,
})) {
  describe(`the ${format} format, on ASCII`, () => {
    tells(
      test,
      'takes letters, digits and inner hyphens',
      ['a', '1A.example.com', 'r3---a.b'],
      ['', '.', 'a.', '.a', 'a..b', '-a', 'a-', 'a-.b', 'a_b', 'a\n', '\u212a'],
    );
    tells(
      test,
      'limits a label to 63 characters and a name to 253',
      ['a'.repeat(63), nameOfLength(253)],
      ['a'.repeat(64), nameOfLength(254), 'a.'.repeat(1000)],
    );
    tells(
      test,
      'wants Punycode to stand for a valid label',
      ['xn--mnchen-3ya.de', 'XN--9N2BP8Q'],
      ['xn--x', 'xn--a-', 'xn---9uc', 'xn--7a', 'xn--99999999a', 'xn--ib9b', 'xn--ls8h'],
    );
  });
}

describe('the idn-hostname format, beyond ASCII', () => {
  const rule = tells.bind(undefined, isIdnHostname);
  rule('takes letters of any script', ['München.de', '例え。テスト', 'ßς〇'], ['☃', 'Ü', 'é é']);
  rule('takes a letter that is newer than the tables of URL', ['\u0870'], ['\u0870'.repeat(60)]);
  rule('wants the composed form', ['café'], ['cafe\u0301', '\u0301a']);
  rule('keeps hyphens from the ends and from places 3 and 4', ['é-é'], ['-é', 'é-', 'éé--é']);
  rule('measures a label in Punycode', ['ü'.repeat(57)], ['ü'.repeat(58)]);
  rule(
    'allows some punctuation beside its own script alone',
    ['l·l', 'α\u0375β', 'א\u05f3ב', '\u30fbぁ'],
    ['a·l', 'l·a', 'α\u0375', '\u05f3ב', 'a\u30fbb'],
  );
  rule(
    'allows a joiner only where it changes the shape',
    ['क\u094d\u200dष', 'क\u094d\u200cष', 'بي\u200cبي'],
    ['क\u200dष', '\u200dष', 'a\u200cb', 'ب\u200c', 'क\u094d\u200cषx\u200cy', 'a\u3099\u200db'],
  );
  rule(
    'wants one direction in each label of a right-to-left name',
    ['אב.com', 'א1', 'ب\u0660ب', 'ب\u064e', '0a.é'],
    ['aא', '1א', '0a.א', 'א0\u0660', 'ب\u0660\u06f0'],
  );
});

describe('a label in Punycode', () => {
  it("has the verdict of the label that it stands for, and the length that Node's encoder gives", () => {
    const letters = fc.constantFrom(...'ab1éüжя中文한𠀀');
    const labels = fc
      .array(letters, { maxLength: 45, size: 'max' })
      .map((picked) => `${picked.join('')}é`);
    fc.assert(
      fc.property(labels, (label) => {
        const encoded = domainToASCII(label);
        expect(isIdnHostname(label)).to.equal(encoded.length <= 63);
        expect(isHostname(encoded)).to.equal(encoded.length <= 63);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
