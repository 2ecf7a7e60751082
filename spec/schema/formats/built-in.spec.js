'use strict';

const { expect } = require('chai');
const fc = require('fast-check');
const { fullFormats } = require('ajv-formats/dist/formats');
const { testOf } = require('./test-of');

const letters = (count) => '\\p{L}'.repeat(count);

/** For each format: what it accepts, then what it refuses. */
const CASES = {
  date: [['2020-02-29'], ['2021-02-29', '2020-1-01']],
  time: [
    ['08:30:06Z', '23:59:60z', '00:29:60-23:30', '01:29:60+01:30', '00:00:59.99999999999999999Z'],
    ['08:30:06', '08:30:06+01', '08:30:06+0100', '24:59:00+01:00', '23:60:00+00:01', '00:00:61Z'],
  ],
  'iso-time': [
    ['08:30:06', '08:30:06+01', '08:30:06-0100', '23:59:60', '00:59:60+01'],
    ['22:59:60', '08:30', '08:30:06+24'],
  ],
  'date-time': [
    ['2020-02-29T08:30:06.5+01:00', '2020-02-29t08:30:06z', '2020-02-29 08:30:06Z'],
    ['2020-02-29\n08:30:06Z', '2021-02-29T08:30:06Z', '2020-02-29T08:30:06', '2020-02-29'],
  ],
  'iso-date-time': [['2020-02-29T08:30:06'], ['2020-02-29T25:30:06']],
  duration: [
    ['P4DT12H', 'PT1H2S', 'P2W'],
    ['P', 'PT1D', 'P1Y2W'],
  ],
  uri: [
    ['http://u:p@a.b:80/c?d=%20#e', 'urn:a:b', 'file:///a', 'http://[::1]/', 'http://[v1.a]', 'a:'],
    ['/a', 'http://a:b/', 'http://a@b@c', 'http:/[::1]', 'http://[::g]', 'a:%2', 'a:b#c#', 'a:é'],
  ],
  'uri-reference': [
    ['', '#a', '//a/b', './a:b', '?a:b'],
    ['1:b', ':a', '/a"b', '/a b', '/[a]', '\\a'],
  ],
  iri: [
    ['http://ƒøø.ßår/?∂=π#î', 'a:😀', 'a:b?\ue000'],
    ['âπ', 'é:a', 'a:\ue000', 'a:b?c#\ue000', 'a:#?\ue000', 'a:\ud800', 'a:\u202e', 'a:\uffff'],
  ],
  'iri-reference': [['/âπ'], ['#ƒ\\', 'é é', 'é\u0085']],
  'uri-template': [
    ['', '/a/{b}{?c,d*}', '{a.b:1000}', "a'%41", '{%41}'],
    ['{', 'a}', '{}', '{a,}', '{a..b}', '{a*b}', '{a:0}', '{a:1*}', '{a:10000}', 'a b', '%4'],
  ],
  url: [
    [
      'https://example.com',
      'ftp://me:secret@example.com:21/a',
      'https://example.com?a=1',
      'https://example.com#a',
      'https://r3---a.example.com',
      'https://xn--80a.xn--p1ai',
      'https://münchen.de',
      'http://8.8.8.8',
    ],
    [
      'example.com',
      'javascript://example.com',
      'http://localhost',
      'http://10.0.0.1',
      'http://localhost/@example.com',
      'http://localhost\\@example.com',
      'http://-a.com',
      'http://example.com/a b',
      `http://${'a.'.repeat(126)}com`,
    ],
  ],
  email: [
    ['a.b+c@example.com', `${'a'.repeat(250)}@b.c`],
    ['a@b', 'a..b@c.d', '"a b"@c.d', 'a@[127.0.0.1]', 'é@b.c', 'a@b.c\n', `${'a'.repeat(251)}@b.c`],
  ],
  'idn-email': [
    ['실례@실례.테스트', 'a@cafe\u0301.com', '𝕏@b.c'],
    ['é', 'é é@b.c', '\ud800@b.c', 'a@☃.com', `${'é'.repeat(251)}@b.c`],
  ],
  ipv4: [['1.2.3.4'], ['01.2.3.4', '1.2.3.256']],
  ipv6: [['::ffff:1.2.3.4'], [':::']],
  regex: [
    ['^a+$', '[\\w-.]', 'a'.repeat(100_000), '[\\u{1F600}-\\u{1F64F}]', `[😀-🙏]${letters(200)}`],
    ['(', 'a\\Z', 'a'.repeat(100_001), '[🙏-😀]', '[😀-🙏]\\_', `[😀-🙏]${letters(201)}`],
  ],
  uuid: [
    ['2EB8AA08-aa98-11ea-b4aa-73b441d16380'],
    ['urn:uuid:2eb8aa08-aa98-11ea-b4aa-73b441d16380', '2eb8aa08aa9811eab4aa73b441d16380'],
  ],
  'json-pointer': [
    ['', '/a~0~1//'],
    ['a', '/~', '/~2'],
  ],
  'json-pointer-uri-fragment': [
    ['#', '#/a%20~1', '#/a?b', '#%2Fa', '#/%7E0', '#/~%31', '#/%C3%A9'],
    ['', '#a', '#/ ', '#/%2', '#/~', '/a', '#/a#', '#/a%7E2', '#/%FF', '#/é'],
  ],
  'relative-json-pointer': [
    ['0', '10#', '1/a'],
    ['', '#', '01', '/a', '1#/a'],
  ],
  byte: [
    ['', 'YQ==', 'YWI=', 'YWJj'],
    ['!!!\n', 'YWJj\n!!!', 'YQ', 'Y===', 'YQ==YWJj', 'YW_-'],
  ],
  int32: [
    [2 ** 31 - 1, -(2 ** 31), 5n, 'text'],
    [2 ** 31, -(2 ** 31) - 1, 1.5, NaN, 2n ** 31n],
  ],
  int64: [
    [2 ** 53, Number(2n ** 63n - 1n), 2n ** 63n - 1n, -(2n ** 63n)],
    [1e19, -1e19, 0.5, Infinity, 2n ** 63n],
  ],
  'ip-address': [['1.2.3.4'], ['::1']],
  'host-name': [['a.b'], ['a_b']],
  color: [
    ['fuchsia', 'RED', '#C89', '#cc8899', 'rgb(1, 2, 3)', 'rgb(10%,0.5%,0%)'],
    ['puce', '#00332520', 'rgb(1,2)', 'rgb(1,2,3,)', 'rgb(1%,2,3)', 'rgb(1,2,3,4)'],
  ],
  password: [['', 'anything'], []],
};

const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((picked) => picked.join(''));

describe('the built-in formats', () => {
  for (const [name, [accepted, refused]] of Object.entries(CASES)) {
    it(`tell what is a valid ${name}`, () => {
      const test = testOf(name);
      expect(accepted.filter((value) => !test(value))).to.eql([]);
      expect(refused.filter(test)).to.eql([]);
    });
  }

  it("limit a label of an address's domain to 63 characters", () => {
    const addresses = [63, 64].map((length) => `a@${'b'.repeat(length)}.com`);
    for (const name of ['email', 'idn-email']) {
      expect(addresses.map(testOf(name))).to.eql([true, false]);
    }
  });

  it('allow in the text of a uri-template what an IRI allows', () => {
    const texts = ['é😀\ue000{a}', '\ud800', '{a}\ufdd0', '\uffff', '\u{e0001}', '\u0085'];
    expect(texts.filter(testOf('uri-template'))).to.eql(texts.slice(0, 1));
  });

  const SAME_AS_AJV = {
    'json-pointer': textOf('/', '~', '0', '1', 'a', '\n'),
    'relative-json-pointer': textOf('/', '~', '0', '1', '#', 'a'),
    'json-pointer-uri-fragment': textOf('/', '~', '0', '%', '%20', 'z').map((text) => `#${text}`),
    'uri-template': textOf('{', '}', '{a', 'a}', ',', '*', ':', '1', '0', '%', '%41', '+', ' '),
    byte: textOf('A', 'AA', '=', '+', '-'),
  };
  for (const [name, texts] of Object.entries(SAME_AS_AJV)) {
    it(`agree with ajv-formats on a short ${name}`, () => {
      const peer = fullFormats[name];
      const agrees = (text) => testOf(name)(text) === (peer.test?.(text) ?? peer(text));
      fc.assert(fc.property(texts, agrees), { seed: 1, numRuns: 3000 });
    });
  }

  it('accept generated addresses, dates and encodings', () => {
    const samples = fc.record({
      uri: fc.webUrl({ withFragments: true, withQueryParameters: true }),
      email: fc.emailAddress().filter((address) => address.length <= 254),
      byte: fc.base64String(),
      uuid: fc.uuid(),
      'date-time': fc
        .date({ min: new Date(0), max: new Date('9999-01-01'), noInvalidDate: true })
        .map((date) => date.toISOString()),
    });
    const passes = (sample) => Object.entries(sample).every(([name, text]) => testOf(name)(text));
    fc.assert(fc.property(samples, passes), { seed: 1, numRuns: 200 });
  });

  // Each of these exhausts the stack of a pattern that repeats a group.
  const LONG = [
    ['uri', 'data:image/png;base64,', 'AAAA'],
    ['uri-reference', '', 'aaa/'],
    ['iri', 'a:', 'éé😀'],
    ['iri-reference', '?', 'éé😀'],
    ['url', 'https://example.com/', 'éé😀'],
    ['uri-template', '{a}', 'aaaa'],
    ['byte', '', 'AAAA'],
    ['json-pointer', '/', 'aa~0'],
    ['json-pointer-uri-fragment', '#/', 'aa~0'],
    ['relative-json-pointer', '1/', 'aa~0'],
  ];
  for (const [name, start, unit] of LONG) {
    it(`judge ten million characters as ${name}`, () => {
      const text = start + unit.repeat(2_500_000);
      expect(testOf(name)(text)).to.equal(true);
      expect(testOf(name)(`${text}~\n`)).to.equal(false);
    });
  }

  it('refuse a long text that ends badly, whatever it repeats', () => {
    for (const start of ['', 'http://', 'a@']) {
      for (const unit of ['a', '1', 'a.', 'a-', 'a@', ':']) {
        const text = `${start}${unit.repeat(200_000)}\n`;
        const passing = Object.keys(CASES).filter((name) => testOf(name)(text));
        expect(passing).to.eql(['int32', 'int64', 'password']);
      }
    }
  });
});
