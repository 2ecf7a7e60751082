'use strict';

const { expect } = require('chai');
const fc = require('fast-check');
const { testOf } = require('./test-of');

const isUrl = testOf('url');

function tells(title, accepted, refused) {
  it(title, () => {
    expect(accepted.filter((host) => !isUrl(`http://${host}`))).to.eql([]);
    expect(refused.filter((host) => isUrl(`http://${host}`))).to.eql([]);
  });
}

describe('the url format', () => {
  tells(
    'ends each private range where it ends',
    ['1.0.0.0', '11.0.0.1', '128.0.0.1', '169.253.0.1', '172.15.0.1', '172.32.0.1', '223.1.1.255'],
    ['0.1.2.3', '10.9.9.9', '127.0.0.1', '169.254.0.1', '172.16.0.1', '172.31.0.1', '224.0.0.1'],
  );
  tells(
    'knows an address however it is spelled',
    ['8.8.8.１０', '0x8.8.8.8'],
    ['192.168.1.１０', '１０.０.０.１０', '127。0。0。1', '0x7f.1', '2130706433', '%31%30.0.0.1'],
  );
  tells(
    'takes the ports that URL takes',
    ['example.com:8', 'example.com:65535', 'example.com:'],
    ['example.com:65536', 'example.com:99999', 'example.com:a', 'example.com:1:2'],
  );
  tells(
    'wants a dotted name that DNS can hold',
    ['\u{20bb7}野家.jp', '☃.net', 'EXAMPLE。com', `${'a'.repeat(63)}.com`],
    ['ⓛocalhost', 'a_b.com', 'a.com.', 'a.b', 'a.1', '[::1]', 'a.com\0', `${'a'.repeat(64)}.com`],
  );
  tells(
    'wants Punycode to stand for a name that URL reads',
    ['xn--mnchen-3ya.de', 'xn--ls8h.la'],
    ['xn--a.com', 'xn--a-.com', 'xn--99999999a.com'],
  );
  tells(
    'wants one direction in each label, in every engine',
    ['אב.com'],
    ['aא.com', '1.אב', '☃.אב'],
  );

  it('gives an address the verdict of the host that URL reads in it', () => {
    const pieces = fc.constantFrom(...'10.0. 8.8. 8 １０ a. com é @ : 。 / \\ ? %38'.split(' '));
    const texts = fc.array(pieces, { maxLength: 6 }).map((picked) => `http://${picked.join('')}`);
    const agrees = (text) => !isUrl(text) || isUrl(new URL(text).origin);
    fc.assert(fc.property(texts, agrees), { seed: 1, numRuns: 5000 });
  });
});
