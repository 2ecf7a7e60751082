const childProcess = require('node:child_process');
const crypto = require('node:crypto');
const dns = require('node:dns');
const fs = require('node:fs');
const { promisify } = require('node:util');
const zlib = require('node:zlib');
const { expect } = require('chai');
const { calledBack, expectFailure, rejectionOf } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create } = qualify;

async function expectRefused(wrapper, ...values) {
  expectFailure((await calledBack(wrapper, ...values))[0], 'ARGUMENT');
  expectFailure(await rejectionOf(promisify(wrapper)(...values)), 'ARGUMENT');
}

onBothPaths("Node's own functions, wrapped", () => {
  const source = fs.readFileSync(__filename, 'utf8');

  it('fs.readFile', async () => {
    const validate = ['string', { type: ['string', 'object'], default: 'utf8' }];
    const readFile = create({ type: 'async', validate, returns: 'string' }, fs.readFile);
    expect(await calledBack(readFile, __filename)).to.eql([null, source]);
    expect(await promisify(readFile)(__filename)).to.equal(source);
    expect((await calledBack(readFile, `${__filename}.absent`))[0].code).to.equal('ENOENT');
    await expectRefused(readFile, 5);
  });

  it('fs.read, whose promise form names its results', async () => {
    const validate = ['integer', Buffer, 'integer', 'integer', 'integer|null'];
    const read = create(
      { type: 'async', validate, asyncValidate: [Error, 'integer', Buffer] },
      fs.read,
    );
    const file = fs.openSync(__filename);
    const buffer = Buffer.alloc(5);
    expect(await calledBack(read, file, buffer, 0, 5, 0)).to.eql([null, 5, Buffer.from('const')]);
    expect(await promisify(read)(file, buffer, 0, 5, 0)).to.eql({ bytesRead: 5, buffer });
    await expectRefused(read, file, 'text', 0, 5, 0);
    fs.closeSync(file);
  });

  it('zlib.gzip', async () => {
    const gzip = create(
      { type: 'async', validate: ['string', 'object?'], returns: Buffer },
      zlib.gzip,
    );
    expect(String(zlib.gunzipSync((await calledBack(gzip, 'text'))[1]))).to.equal('text');
    expect(String(zlib.gunzipSync(await promisify(gzip)('text', { level: 1 })))).to.equal('text');
    await expectRefused(gzip, 'text', 9);
  });

  it('crypto.randomInt, which shuffles its own arguments', async () => {
    const options = {
      type: 'async',
      defaults: 'none',
      validate: ['integer', 'integer?'],
      returns: 'integer',
    };
    const randomInt = create(options, crypto.randomInt);
    expect((await calledBack(randomInt, 1))[1]).to.equal(0);
    expect(await promisify(randomInt)(5, 6)).to.equal(5);
    await expectRefused(randomInt, 1, 'a');
  });

  it('child_process.execFile, which has a promise form of its own', async () => {
    const options = {
      type: 'async',
      defaults: 'match',
      min: 2,
      max: 4,
      validate: ['string', 'string[]?', 'object?'],
      returns: 'string',
    };
    const execFile = create(options, childProcess.execFile);
    const command = [process.execPath, ['--print', '6 * 7']];
    expect(await calledBack(execFile, ...command)).to.eql([null, '42\n', '']);
    const promise = promisify(execFile)(...command, { env: {} });
    expect(promise.child).to.be.instanceOf(childProcess.ChildProcess);
    expect(await promise).to.eql({ stdout: '42\n', stderr: '' });
    await expectRefused(execFile, process.execPath, [5]);
    expectFailure(await rejectionOf(promisify(execFile)()), 'ARITY', /at least 1, received 0/);
  });

  it('dns.lookup', async () => {
    const lookup = create({ type: 'async', validate: ['string', { default: {} }] }, dns.lookup);
    expect(await promisify(lookup)('127.0.0.1')).to.eql({ address: '127.0.0.1', family: 4 });
    await expectRefused(lookup, 127);
  });
});
