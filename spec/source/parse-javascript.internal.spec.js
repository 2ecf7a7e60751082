const { expect } = require('chai');
const { parseJavaScript } = require('../../lib/source/parse-javascript');

describe('parsing a scope with many names', () => {
  const many = (word) => Array.from({ length: 200 }, (_, n) => `${word} a${n} = 1;`).join('');

  it('still finds a name that is declared twice, or exported and never declared', () => {
    for (const last of ['let a0;', 'let a199;', '{ var a100; }']) {
      expect(() => parseJavaScript(many('const') + last)).to.throw('has already been declared');
    }
    expect(() => parseJavaScript(`${many('let')} await a0; export { b };`)).to.throw(
      "'b' is not defined",
    );
  });

  it('still takes what is valid', () => {
    const { root } = parseJavaScript(`${many('var')}${many('var')} export { a0, a199 };`);
    expect(root.body).to.have.length(401);
  });
});
