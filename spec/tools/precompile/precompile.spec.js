const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { expect } = require('chai');
const qualify = require('qualify');
const { register } = require('qualify/precompiled');
const sinon = require('sinon');

const PACKAGE = path.dirname(require.resolve('qualify/package.json'));
const COMMAND = path.join(PACKAGE, 'dist/tools/command.js');

describe('qualify precompile', () => {
  let folder;
  const at = (name) => path.join(folder, name);
  const read = (name) => fs.readFileSync(at(name), 'utf8');
  const node = (...words) => spawnSync(process.execPath, words, { cwd: folder, encoding: 'utf8' });
  const precompile = (out) => node(COMMAND, 'precompile', 'a.js', '--out', out);

  function write(name, text) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), text);
  }

  beforeEach(() => {
    folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'qualify precompile ')));
    write('a.js', '// mine');
  });

  afterEach(() => fs.rmSync(folder, { recursive: true }));

  it('writes a module after which no instance tries to generate code, and errors stay the same', () => {
    fs.mkdirSync(at('node_modules'));
    fs.symlinkSync(PACKAGE, at('node_modules/qualify'), 'junction');
    write(
      'main.js',
      `const { create, prepare } = require('qualify').instance({});
      let tries = 0;
      globalThis.Function = new Proxy(Function, { construct: (F, words) => (tries++, new F(...words)) });
      const plant = create({ validate: [{ type: 'array', items: { $ref: '#' } }] }, function plant(tree) {});
      prepare(plant);
      try { plant([[1]]) } catch (error) { console.log(tries > 0, error.message) }`,
    );
    ['out.cjs', 'out.mjs'].forEach(precompile);
    const message = 'plant(): argument 1 (tree[0][0]) must be an array, received a number\n';
    expect(node('main.js').stdout).to.equal(`true ${message}`);
    expect(node('--require', './out.cjs', 'main.js').stdout).to.equal(`false ${message}`);
    expect(node('--import', './out.mjs', 'main.js').stdout).to.equal(`false ${message}`);
  });

  it('chooses the kind of module by the extension and the nearest package.json', () => {
    write('esm/package.json', '\ufeff{ "type": "module" }');
    write('esm/old/package.json', '{}');
    const kinds = {
      'out.mjs': true,
      'esm/in/out.js': true,
      'esm/out.cjs': false,
      'esm/old/out.js': false,
    };
    for (const [name, isModule] of Object.entries(kinds)) {
      precompile(name);
      expect(/^import /m.test(read(name)), name).to.equal(isModule);
    }
    expect(precompile('out.ts').stderr).to.include('must end in .js, .cjs or .mjs');
  });

  it('replaces its own output, and never an input, named or not', () => {
    write('b.js', '// mine');
    expect([precompile('out.js').status, precompile('out.js').status]).to.eql([0, 0]);
    expect(precompile('a.js').stderr).to.include('it is an input');
    expect(precompile('b.js').stderr).to.include('qualify precompile did not write it');
    expect([read('a.js'), read('b.js')]).to.eql(['// mine', '// mine']);
  });
});

describe('qualify/precompiled', () => {
  afterEach(() => {
    sinon.restore();
    qualify.configure({ codegen: true });
  });

  it('takes the output of an earlier version, and uses none of its validators', () => {
    register('0.9.0', [['[]', () => expect.fail('it was linked')]]);
    const compile = sinon.spy(globalThis, 'Function');
    const { create, prepare } = qualify.instance({});
    const wrapper = create({ validate: [{ items: { type: 'null' } }] }, (list) => list);
    prepare(wrapper);
    expect(() => wrapper([1])).to.throw('must be null');
    expect(compile.called).to.equal(false);
  });
});
