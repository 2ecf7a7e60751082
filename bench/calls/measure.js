// Measures one contender at one work, and prints `{ cost, total }`. The total proves that the
// contenders did the same thing.
const contenders = require('./contenders');
const loops = require('./loops');
const { NUMBER, otherSignature } = require('./shapes');

const SAMPLE_MILLISECONDS = 20;
const WARM_UP_SAMPLES = 10;
const SAMPLES = 15;

/** The works that call another work's function. */
const SUBJECTS = { failing: 'nested', generator: 'yields', interpreted: 'nested' };

function wrapOthers(contender, count) {
  return Array.from({ length: count }, (_, number) => {
    const { shapes, values } = otherSignature(number);
    const wrapper = contender.wrap(shapes, NUMBER, function other(text, bag) {
      return text.length + Number(bag !== undefined);
    });
    return { wrapper, values };
  });
}

/** A library's shared code is slower once it has seen several functions, as in a real program. */
function useOthers(contender) {
  for (const { wrapper, values } of contender.wrap ? wrapOthers(contender, 12) : []) {
    for (let call = 0; call < 5000; call++) wrapper(...values);
  }
  for (let number = 0; contender.check && number < 12; number++) {
    const { shapes, values } = otherSignature(number);
    const check = contender.check(shapes[1]);
    for (let call = 0; call < 5000; call++) check(values[1]);
  }
}

async function nanosecondsPerCall(load, work) {
  const contender = load();
  useOthers(contender);
  const subject = contender[SUBJECTS[work] ?? work]();
  const total = await loops[work](subject, 100);
  const samples = [];
  for (let count = 100; samples.length < WARM_UP_SAMPLES + SAMPLES;) {
    const start = performance.now();
    await loops[work](subject, count);
    const elapsed = performance.now() - start;
    if (elapsed < SAMPLE_MILLISECONDS) count *= 2;
    else samples.push((elapsed * 1e6) / count);
  }
  // Other work on the machine only ever adds time.
  return { cost: Math.min(...samples.slice(WARM_UP_SAMPLES)), total };
}

const totalOf = (others) =>
  others.reduce((total, { wrapper, values }) => total + wrapper(...values), 0);

function millisecondsToStart(load) {
  const start = performance.now();
  const total = totalOf(wrapOthers(load(), 200).slice(0, 10));
  return { cost: performance.now() - start, total };
}

function millisecondsToFirstUse(load) {
  const loadAndWrap = load();
  const start = performance.now();
  const wrapper = loadAndWrap();
  let total = wrapper({ name: 'Ada', age: 36 }) + wrapper({ name: 'Alan', age: 41 });
  try {
    wrapper({ name: 'Tim', age: 7 });
  } catch ({ message }) {
    total += Math.sign(message.length);
  }
  return { cost: performance.now() - start, total };
}

function heapUsed() {
  global.gc();
  return process.memoryUsage().heapUsed;
}

function megabytesHeld(load) {
  const contender = load();
  const before = heapUsed();
  const others = wrapOthers(contender, 10000);
  const total = totalOf(others);
  const cost = (heapUsed() - before) / 2 ** 20;
  return { cost, total: total + others.length };
}

const [name, work] = process.argv.slice(2);
const measures = {
  first: millisecondsToFirstUse,
  start: millisecondsToStart,
  memory: megabytesHeld,
};
const measure = measures[work] ?? nanosecondsPerCall;
Promise.resolve(measure(contenders[name], work)).then((result) =>
  console.log(JSON.stringify(result)),
);
