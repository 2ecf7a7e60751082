const { expect } = require('chai');
const { scanParameters } = require('../../lib/signature/parameter-list');

describe('the parameter scanner', () => {
  const sources = [
    ['function f(a, b) {}', ['a', 'b']],
    ['async function* (a /* , x */, // y,\n b,) {}', ['a', 'b']],
    ['größe => größe', ['größe']],
    ['async value => value', ['value']],
    ['({ a = 1 }, [b, c], d) => {}', [undefined, undefined, 'd']],
    ['(a, b = f(1, ")"), c) => {}', ['a', 'b', 'c'], { hasDefault: true }],
    ['(a, ...others) => {}', ['a'], { hasRest: true }],
    ['[key("(")](a) {}', ['a']],
    ['class(a) {}', ['a']],
    [
      'class A extends mix(B) { static constructor(x) {} m(y) {} constructor(a, b) {} }',
      ['a', 'b'],
    ],
    ['class A { method(x) {} }', []],
    ['function (a, b = /,/, c) {}', ['a', 'b'], { hasDefault: true }],
    ['function push() { [native code] }', []],
  ];
  for (const [source, names, flags] of sources) {
    it(`reads ${JSON.stringify(source)}`, () => {
      expect(scanParameters(source)).to.eql({ names, hasDefault: false, hasRest: false, ...flags });
    });
  }
});
