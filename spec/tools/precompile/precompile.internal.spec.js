const { execFile } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { promisify } = require('node:util');
const { expect } = require('chai');
const fc = require('fast-check');
const qualify = require('qualify');
const { register, version } = require('qualify/precompiled');
const { generation } = require('../../../lib/support/generation');
const { precompiled } = require('../../../lib/schema/json/running/linkers');
const { precompile } = require('../../../lib/tools/precompile');
const arbitraries = require('../../schema/json/arbitraries');
const { expectDefinitionError } = require('../../schema/verdicts');

const PROJECT = path.join(__dirname, '../../..');
const COMMAND = path.join(PROJECT, 'dist/tools/command.js');
const NO_GENERATION = '--disallow-code-generation-from-strings';
const USES_SOURCE = `const qualify = require(${JSON.stringify(path.join(PROJECT, 'lib'))});`;

describe('precompiling', () => {
  let folder;
  const at = (name) => path.join(folder, name);
  const read = (name) => fs.readFileSync(at(name), 'utf8');
  const refusal = (...parts) => precompile(...parts).then(expect.fail, (error) => error.message);

  function write(name, text) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), text);
    return at(name);
  }

  async function node(...words) {
    const options = { cwd: folder, maxBuffer: 2 ** 26 };
    return (await promisify(execFile)(process.execPath, words, options)).stdout;
  }

  function install() {
    fs.mkdirSync(at('node_modules'));
    fs.symlinkSync(PROJECT, at('node_modules/qualify'), 'junction');
  }

  beforeEach(() => {
    folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'qualify precompile ')));
  });

  afterEach(() => {
    fs.rmSync(folder, { recursive: true });
    generation.enabled = true;
    precompiled.clear();
  });

  it('gives the verdicts and errors of an ordinary run, without Ajv or generated code', async () => {
    install();
    const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 8, numRuns });
    write(
      'generated.json',
      JSON.stringify([sample(arbitraries.schema, 60), sample(arbitraries.json, 25)]),
    );
    write('contracts.js', fs.readFileSync(path.join(__dirname, 'contracts.js')));
    write('main.js', "console.log(JSON.stringify(require('./contracts').outcomes()))");
    await node(COMMAND, 'precompile', 'contracts.js', '--out', 'out.cjs');
    await node(COMMAND, 'precompile', 'contracts.js', '--out', 'out.mjs');
    const runs = await Promise.all([
      node('main.js'),
      node(NO_GENERATION, '--require', './out.cjs', 'main.js'),
      node(NO_GENERATION, '--import', './out.mjs', 'main.js'),
      node('--require', './out.cjs', 'main.js'),
    ]);
    const [ordinary, ...others] = runs.map((text) => JSON.parse(text));
    expect(ordinary.loadedAjv).to.equal(true);
    expect(ordinary.calls).to.include(
      'open(): argument 1 (options.port) must satisfy isEven, received a number',
    );
    expect(ordinary.verdicts).to.have.length(60 * 25);
    for (const other of others) expect(other).to.eql({ ...ordinary, loadedAjv: false });
  });

  it('is named by the error for a schema that needs it, and needed by no flat schema', async () => {
    install();
    const script = `const { validate } = require('qualify');
      console.log(validate(0, { type: 'integer', minimum: 1 }).errors[0].keyword);
      try { validate([], { items: { type: 'null' } }) } catch (error) { console.log(error.code, error.message) }`;
    expect(await node(NO_GENERATION, '-e', script)).to.match(
      /^minimum\nERR_QUALIFY_DEFINITION .*`qualify precompile`/,
    );
  });

  it('works for a program that imports the output, before it exists and once it is stale', async () => {
    install();
    write('package.json', '{ "type": "module" }');
    write(
      'app.js',
      `import './built/out.js'; import { validate } from 'qualify';
      console.log(validate([1], { items: { type: 'null' } }).errors[0].property);`,
    );
    const build = () => node(COMMAND, 'precompile', 'app.js', '--out', 'built/out.js');
    await build();
    write('built/out.js', read('built/out.js').replace(`"${version}"`, '"0.9.0"'));
    await build();
    expect(await node(NO_GENERATION, 'app.js')).to.equal('[0]\n');
  });

  it('writes one validator for schemas of one shape, with none of their text', async () => {
    const module = write(
      'a.js',
      `${USES_SOURCE} const { schema, define } = qualify.instance({});
      schema({ properties: { secret: { $ref: 'later' } } });
      define('later', { const: 'hidden' });
      schema({ properties: { other: { $ref: 'later' } } });`,
    );
    await precompile([module], at('out.js'));
    expect(read('out.js').match(/\(values\) =>/g)).to.have.length(1);
    expect(read('out.js'))
      .to.include("require('qualify/precompiled')")
      .and.not.match(/secret|hidden/);
    expect(generation.enabled).to.equal(true);
  });

  it('registers its validators, and turns generation off', async () => {
    const schema = { items: { type: 'null', default: 1 } };
    await precompile(
      [write('a.js', `${USES_SOURCE} qualify.instance({}).schema(${JSON.stringify(schema)})`)],
      at('out.cjs'),
    );
    let linked = 0;
    const counting = ([key, link]) => [key, (values) => (linked++, link(values))];
    const entry = { register: (by, validators) => register(by, validators.map(counting)) };
    new Function('require', read('out.cjs'))(() => entry);
    expect(generation.enabled).to.equal(false);
    const { validate } = qualify.instance({});
    expect([validate([1], schema).valid, validate({}, { required: ['a'] }).valid]).to.eql([
      false,
      false,
    ]);
    expect(linked).to.equal(1);
  });

  it('refuses output of another version', () => {
    expectDefinitionError(
      () => register('0.9.0', []),
      `written by qualify 0.9.0, but this is qualify ${version}`,
    );
    expect(generation.enabled).to.equal(true);
  });

  it('chooses the kind of module by the extension and the nearest package.json', async () => {
    const module = write('a.js', '');
    write('esm/package.json', '\ufeff{ "type": "module" }');
    write('esm/old/package.json', '{}');
    const kinds = {
      'out.mjs': true,
      'esm/in/out.js': true,
      'esm/out.cjs': false,
      'esm/old/out.js': false,
    };
    for (const [name, isModule] of Object.entries(kinds)) {
      await precompile([module], at(name));
      expect(/^import /m.test(read(name)), name).to.equal(isModule);
    }
    expect(await refusal([module], at('out.ts'))).to.include('must end in .js, .cjs or .mjs');
  });

  it('never overwrites an input, named or not', async () => {
    const module = write('a.js', "require('./b.js')");
    write('b.js', '// mine');
    expect(await refusal([module], module)).to.include('it is an input');
    expect(await refusal([module], at('b.js'))).to.include('qualify precompile did not write it');
    expect(read('b.js')).to.equal('// mine');
  });

  it('leaves the output as it was when it fails, and says why', async () => {
    await precompile([write('good.js', '')], at('kept.js'));
    const before = read('kept.js');
    const using = (name, schema) =>
      write(name, `${USES_SOURCE} qualify.instance({}).schema(${schema})`);
    const failures = [
      [at('missing.js'), 'no such module'],
      [write('throws.js', 'throw new Error("boom")'), 'failed to load: boom'],
      [
        using('bad.js', "{ $ref: 'nowhere' }"),
        'bad.js: cannot compile a schema: $ref refers to "nowhere"',
      ],
      [
        using('check.js', '{ default: 1, allOf: [(n) => n.a.b] }'),
        'cannot compile a schema: TypeError',
      ],
    ];
    for (const [module, text] of failures)
      expect(await refusal([module], at('new.js'))).to.include(text);
    await refusal([at('missing.js')], at('kept.js'));
    expect([fs.existsSync(at('new.js')), read('kept.js')]).to.eql([false, before]);
  });

  it('refuses a module that uses another copy of qualify', async () => {
    write('node_modules/qualify/package.json', '{}');
    expect(await refusal([write('a.js', '')], at('out.js'))).to.include("run that copy's command");
  });
});
