'use strict';

const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { expect } = require('chai');
const { runCommand } = require('../../support/command');
const { printDocs, read, useFolder } = require('./pages');

const PROJECT = path.join(__dirname, '../../..');
const WRAP = "const wrap = (body) => qualify.create({ validate: ['string'] }, body);";
const REQUIRE = `const qualify = require(${JSON.stringify(require.resolve('qualify'))}); ${WRAP}`;
// Where lib/ writes the page, the built package is another copy of qualify.
const IMPORT = `import qualify from '${pathToFileURL(path.join(PROJECT, 'dist/index.mjs'))}'; ${WRAP}`;

describe('qualify docs', () => {
  const write = useFolder();
  let count = 0;
  const commonJs = (source) => write(`${count++}.js`, `${REQUIRE}\n${source}`);
  const esModule = (source) => write(`${count++}.mjs`, `${IMPORT}\n${source}`);
  const pageOf = async (file) => read(await printDocs(file));
  const formsOf = async (file) => (await pageOf(file)).forms;
  const messageFor = (file) =>
    printDocs(file).then(
      () => expect.fail('gave a page'),
      ({ message }) => message.replace(file, 'FILE'),
    );

  it('writes a page with a section for each wrapped export', async () => {
    const file = write(
      '__a__.js',
      `${REQUIRE} module.exports = { greet: wrap((name) => {}), plain() {}, n: 1 };`,
    );
    expect((await printDocs(file)).split('\n')).to.eql([
      '# \\_\\_a\\_\\_.js',
      '',
      '## `greet`',
      '',
      '```text',
      'greet(name)',
      '```',
      '',
      '| Parameter | Type | Required |',
      '| --- | --- | --- |',
      '| `name` | `string` | yes |',
      '',
    ]);
  });

  it('gives the signatures by name as JSON', async () => {
    const file = commonJs('exports.a = exports.b = wrap((name) => {});');
    const signature = require('qualify').signatureOf(require(file).a);
    expect(JSON.parse(await printDocs(file, '--json'))).to.eql({ a: signature, b: signature });
  });

  it('reads an ES module that awaits, and uses another copy of qualify', async () => {
    const file = esModule(
      'await 0; export const b = wrap((y) => {}); export default wrap(function a(x) {});',
    );
    expect(await formsOf(file)).to.eql(['a(x)', 'b(y)']);
  });

  const EXPORTS = {
    'a function that is the module': ['module.exports = wrap(function f(x) {});', ['f(x)']],
    'a function with no name': ['module.exports = wrap((x) => {});', ['default(x)']],
    "a default object's members": ['exports.default = { f: wrap((x) => {}) };', ['f(x)']],
    'a default whose name is taken': [
      'exports.f = wrap((y) => {}); exports.default = wrap(function f(x) {});',
      ['f(y)', 'default(x)'],
    ],
    "an export behind a compiler's getter, past one that throws": [
      'const f = wrap((x) => {}); module.exports = { get bad() { throw 1; }, get f() { return f; } };',
      ['f(x)'],
    ],
    'the members of a nested object with a cycle': [
      'exports.api = { "a ```": wrap((x) => {}), list: [wrap(() => {})] }; exports.api.api = exports.api;',
      ['api["a ```"](x)'],
    ],
    'a class, with its static and instance methods': [
      `class URLBox { constructor(x) {} get size() { process.exit(1); } }
       URLBox.prototype.put = wrap(function (y) {}); URLBox.of = wrap((z) => {});
       exports.URLBox = wrap(URLBox); exports.last = wrap((x) => {});`,
      ['new URLBox(x)', 'urlBox.put(y)', 'URLBox.of(z)', 'last(x)'],
    ],
    'the methods that an instance inherits': [
      'class A {} A.prototype.put = wrap(function (x) {}); exports.store = new (class extends A {})();',
      ['store.put(x)'],
    ],
    'exports beside an endless chain of objects': [
      'const chain = () => ({ get next() { return chain(); } }); exports.c = chain(); exports.f = wrap((x) => {});',
      ['f(x)'],
    ],
  };
  for (const [title, [source, forms]] of Object.entries(EXPORTS)) {
    it(`finds ${title}`, async () => {
      expect(await formsOf(commonJs(source))).to.eql(forms);
    });
  }

  it('describes a function once, under its shortest name', async () => {
    const { lines } = await pageOf(
      commonJs('const f = wrap((x) => {}); module.exports = { old: { f }, f };'),
    );
    expect(lines.slice(1)).to.eql(['f', 'Also exported as old.f.']);
  });

  it('takes a folder, and a path from the working directory', async () => {
    const file = write('package/index.js', `${REQUIRE} exports.f = wrap((x) => {});`);
    expect(await formsOf(path.relative('.', path.dirname(file)))).to.eql(['f(x)']);
  });

  it('sends what a module prints as it loads to standard error', async () => {
    const file = commonJs('console.log("starting"); exports.f = wrap((x) => {});');
    const { stdout, stderr } = await runCommand('docs', file, '--json');
    expect([Object.keys(JSON.parse(stdout)), stderr]).to.eql([['f'], 'starting\n']);
  });

  const FAILURES = [
    ['plain.js', 'exports.f = () => {};', 'FILE: exports no function that qualify has wrapped'],
    ['null.js', 'module.exports = null;', 'FILE: exports no function that qualify has wrapped'],
    ['syntax.js', '\ufeff// é\r\nlet a = ;', 'FILE:2:9: Unexpected token'],
    ['syntax.mjs', 'export const a = ;', 'FILE:1:18: Unexpected token'],
    ['throws.js', 'throw new SyntaxError("no key\\nat all");', 'FILE: failed to load: no key'],
    ['throws.mjs', 'throw null;', 'FILE: failed to load: null'],
    ['needs.js', 'require("./gone");', "FILE: failed to load: Cannot find module './gone'"],
    ['view.tsx', '', 'FILE: Node cannot load this kind of file; build it, and give the JavaScript'],
  ];
  for (const [name, source, message] of FAILURES) {
    it(`says of ${name}: ${message}`, async () => {
      expect(await messageFor(write(name, source))).to.equal(message);
    });
  }

  for (const [name, source] of [
    ['outer.js', 'require("./outer.js"); try { require("./gone"); } catch {} require("./bad.js");'],
    ['outer.mjs', 'import "node:fs"; export * from "./bad.js";'],
  ]) {
    it(`places a syntax error in a file that ${name} imports`, async () => {
      const bad = write(`${name}.d/bad.js`, '\nlet a = ;');
      expect(await messageFor(write(`${name}.d/${name}`, source))).to.equal(
        `${path.relative('.', bad)}:2:9: Unexpected token`,
      );
    });
  }

  it('says that a file is missing', async () => {
    expect(await messageFor('no/such/file.js')).to.equal('FILE: no such module');
  });
});

describe('the example in the docs', () => {
  const write = useFolder();

  it('shows the section that its module gives', async () => {
    const manual = fs.readFileSync(path.join(PROJECT, 'docs/tools.md'), 'utf8');
    const source = /```js\n(.*?)```/s.exec(manual)[1].replace(/^.*require.*/, () => REQUIRE);
    const shown = /^> .*(?:\n>.*)*/m.exec(manual)[0].replace(/^> ?/gm, '');
    const page = await printDocs(write('config.js', source));
    expect(read(`# config.js\n${shown}`)).to.eql(read(page));
  });
});
