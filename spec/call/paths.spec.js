'use strict';

const { expect } = require('chai');
const fc = require('fast-check');
const sinon = require('sinon');
const qualify = require('qualify');
const strict = require('qualify/strict');
const { escaping, settle, warningsOf } = require('../support/outcomes');
const {
  attempt,
  BEHAVIOURS,
  calls,
  ENDINGS,
  memberSignatures,
  optionsFor,
  shown,
  signatures,
} = require('./scenarios');

const RUNS = Number(process.env.QUALIFY_RUNS ?? 1500);

/**
 * Makes each call of what `wrap(body, log)` returns, as a careful caller would, and returns all
 * that could be seen. `verify` gets each call with the number of its outcomes.
 */
async function play(type, given, wrap, verify) {
  const log = [];
  let call, turns, returnsOutcome;
  function subject(...received) {
    if (turns === call.turns) log.push(['body', new.target ? 'new' : this, shown(received)]);
    // A wrapper gives its body a guard, so the caller's own function is an argument there.
    const last = received.at(-1);
    const isCallback =
      typeof last === 'function' && (wrapper === subject || last.name !== 'callback');
    const done = type === 'async' && isCallback && last;
    if (type === 'async') returnsOutcome = !done;
    // In another place than the caller's callback had, the guard could be taken for an argument.
    const mayHandOn =
      call.ending === 'callback' &&
      !received.some((one) => one !== done && one?.name === 'callback');
    if (!done || !mayHandOn || turns-- === 0) return BEHAVIOURS[call.behaviour](call.result, done);
    queueMicrotask(() => wrapper.call(this, ...call.values, done)?.catch?.(() => {}));
  }
  const [made, wrapper] = attempt(() => wrap(subject, log));
  if (made === 'threw') return [shown(wrapper)];
  for (call of given) {
    [turns, returnsOutcome] = [call.turns, type === 'basic'];
    const outcomes = [];
    const callback = (...results) => void outcomes.push(['called back', results]);
    const ending = type === 'async' || type === 'dual' ? ENDINGS[call.ending](callback) : [];
    const values = [...call.values, ...ending];
    const strays = await escaping('unhandledRejection', async () => {
      const [how, returned] = attempt(() =>
        call.constructs && type === 'basic' && ['answers', 'throws'].includes(call.behaviour)
          ? new wrapper(...values)
          : wrapper.call(log.length, ...values),
      );
      log.push(['wrapper ended', how, outcomes.length]);
      if (returned instanceof subject) return void outcomes.push(['constructed']);
      let settled;
      if (returned instanceof Promise)
        Promise.allSettled([returned]).then(([one]) => (settled = one));
      await settle();
      if (how === 'threw') outcomes.push([how, returned]);
      else if (outcomes.length > 0) return;
      else if (settled) outcomes.push(Object.values(settled));
      else if (returnsOutcome) outcomes.push([how, returned]);
    });
    log.push(['outcomes', shown(outcomes)], ['stray rejections', shown(strays)]);
    verify(call, { outcomes: outcomes.length, strays });
  }
  return log;
}

const makeError = ({ reason }, { value, args }) =>
  new Error(JSON.stringify([reason, typeof value, shown(args)]));

function inLayers(count, owner, options, body) {
  return count === 0 ? body : owner.create(options, inLayers(count - 1, owner, options, body));
}

describe('the generated path and the plain path', () => {
  // Most of the time would go to mapping stacks to their source.
  before(() => sinon.stub(Error, 'stackTraceLimit').value(0));
  after(() => sinon.restore());

  it('give the same outcome, exactly once, for random signatures and calls', async () => {
    let bodiesRun = 0;
    const property = fc.asyncProperty(
      signatures,
      calls(Object.keys(BEHAVIOURS)),
      async (signature, given) => {
        const { type, enforce, disabled } = signature.plain;
        const passesAll = signature.once === false || enforce === false || disabled;
        // Unchecked, a promise that the body should not have returned is coerced like any value.
        const dropsPromises = disabled && signature.schemas.returns === 'output';
        function verify({ behaviour }, { outcomes, strays }) {
          expect(outcomes).to.be.within(1, behaviour === 'twice' && passesAll ? 2 : 1);
          if (!dropsPromises) expect(strays).to.eql([]);
        }
        const onPath = (codegen) =>
          play(
            type,
            given,
            (body, log) =>
              inLayers(
                signature.layers,
                (signature.isStrict ? strict : qualify).instance({
                  codegen,
                  makeError: signature.makesErrors ? makeError : undefined,
                }),
                optionsFor(signature, log),
                body,
              ),
            verify,
          );
        const plain = await onPath(false);
        expect(await onPath(true)).to.eql(plain);
        bodiesRun += plain.filter((event) => event[0] === 'body').length;
      },
    );
    await warningsOf(() => fc.assert(property, { seed: 2012, numRuns: RUNS }));
    expect(bodiesRun).to.be.above(RUNS);
  });
});

describe('a closure under a signature', () => {
  before(() => sinon.stub(Error, 'stackTraceLimit').value(0));
  after(() => sinon.restore());

  it('behaves as the first of its kind did, once many have passed and their code is written', async () => {
    const property = fc.asyncProperty(
      signatures,
      calls(['later', 'throws', 'awaits']),
      async (signature, given) => {
        const afterOthers = (count) =>
          play(
            signature.plain.type,
            given.map((call) => ({ ...call, turns: 0 })),
            (body, log) => {
              const { create } = qualify.instance({
                makeError: signature.makesErrors ? makeError : undefined,
              });
              const returns = { type: 'function', signature: optionsFor(signature, log) };
              const pass = create(
                { name: 'pass', returns },
                (inner) =>
                  function (...values) {
                    return new.target ? new inner(...values) : inner.apply(this, values);
                  },
              );
              const others = Array.from({ length: count }, () => pass(() => {}));
              if (count > 0) qualify.prepare(others[0]);
              return pass(body);
            },
            () => {},
          );
        expect(await afterOthers(101)).to.eql(await afterOthers(0));
      },
    );
    await warningsOf(() => fc.assert(property, { seed: 2012, numRuns: RUNS / 10 }));
  });
});

describe('a union', () => {
  before(() => sinon.stub(Error, 'stackTraceLimit').value(0));
  after(() => sinon.restore());

  it('chooses the same member on both paths', async () => {
    const members = fc.array(memberSignatures, { minLength: 2, maxLength: 3 });
    const chosen = new Set();
    const property = fc.asyncProperty(members, calls(['later', 'throws']), async (all, given) => {
      const { type } = all[0].plain;
      const onPath = (codegen) => {
        const { create, union } = qualify.instance({ codegen });
        const wrap = (body, log) =>
          union(
            ...all.map((signature, index) => {
              const options = optionsFor(
                { ...signature, plain: { ...signature.plain, type } },
                log,
              );
              function member(...values) {
                chosen.add(index);
                log.push(['member', index]);
                return body.apply(this, values);
              }
              return signature.isPlain ? member : create(options, member);
            }),
          );
        return play(
          type,
          given.map((call) => ({ ...call, turns: 0 })),
          wrap,
          () => {},
        );
      };
      expect(await onPath(true)).to.eql(await onPath(false));
    });
    await warningsOf(() => fc.assert(property, { seed: 2012, numRuns: RUNS * 0.4 }));
    expect([...chosen]).to.have.members([0, 1, 2]);
  });
});

describe('a wrapper that checks nothing', () => {
  const WELL_BEHAVED = {
    basic: ['throws', 'iterates', 'awaits', 'rejects', 'thenable'],
    promise: ['awaits', 'rejects'],
    async: ['later', 'fails', 'awaits', 'failsBothWays', 'thenable'],
  };
  for (const [type, behaviours] of Object.entries(WELL_BEHAVED)) {
    it(`shows nothing in ${type} mode that the bare body does not`, async () => {
      const fitting = calls(behaviours).map((all) =>
        all
          .filter(({ behaviour }) => behaviours.includes(behaviour))
          .map((call) => ({ ...call, ending: 'callback' })),
      );
      const property = fc.asyncProperty(
        fitting,
        fc.integer({ min: 1, max: 3 }),
        fc.boolean(),
        async (given, layers, codegen) => {
          const verify = (call, seen) => expect(seen).to.deep.include({ outcomes: 1, strays: [] });
          const wrap = (body) => inLayers(layers, qualify.instance({ codegen }), { type }, body);
          expect(await play(type, given, wrap, verify)).to.eql(
            await play(type, given, (body) => body, verify),
          );
        },
      );
      await fc.assert(property, { seed: 2012, numRuns: RUNS / 10 });
    });
  }
});
