// Each loop makes `count` calls with varied inputs, and returns a total of their results.
const { trees, users } = require('./shapes');

const LAST = users.length - 1;
// The string keeps V8 from knowing, without a check, that the others are numbers.
const numbers = [...users.map(({ id }) => (id % 2 ? id : id + 0.5)), 'not used'];
const urls = users.map(({ id }) => `/users/${id}`);
const badUsers = users.map((user) => ({ ...user, address: { city: user.id, zip: 'none' } }));
const bags = users.map(({ id }) => (id % 2 ? { retries: id } : { timeout: id }));
const sized = users.map(({ id, name, tags }) => (id % 2 ? name : tags));
const double = (number) => number * 2;

function withUser(subject, count) {
  let total = 0;
  for (let call = 0; call < count; call++) total += subject(users[call & LAST]);
  return total;
}

async function awaitingUser(subject, count) {
  let total = 0;
  for (let call = 0; call < count; call++) total += await subject(users[call & LAST]);
  return total;
}

let calledBack = 0;

function callback(error, result) {
  if (error) throw error;
  calledBack = (calledBack + result) | 0;
}

function callingBack(scoreBack, count) {
  calledBack = 0;
  for (let call = 0; call < count; call++) scoreBack(users[call & LAST], callback);
  return calledBack;
}

function sizing(size, count) {
  let total = 0;
  for (let call = 0; call < count; call++) total += size(sized[call & LAST]);
  return total;
}

module.exports = {
  numbers(add, count) {
    let total = 0;
    for (let call = 0; call < count; call++)
      total += add(numbers[call & LAST], numbers[(call + 7) & LAST]);
    return total;
  },
  nested: withUser,
  disabled: withUser,
  constant: withUser,
  inline: withUser,
  is: withUser,
  parse(parse, count) {
    let total = 0;
    for (let call = 0; call < count; call++) total += parse(users[call & LAST]).level;
    return total;
  },
  flat: withUser,
  promise: awaitingUser,
  promisify: awaitingUser,
  callback: callingBack,
  bounds: withUser,
  boundsPromise: awaitingUser,
  boundsCallback: callingBack,
  predicate: withUser,
  interpreted: withUser,
  tree(rootValue, count) {
    let total = 0;
    for (let call = 0; call < count; call++) total += rootValue(trees[call & LAST]);
    return total;
  },
  right(send, count) {
    let total = 0;
    for (let call = 0; call < count; call++)
      total += send(urls[call & LAST], urls[(call + 7) & LAST]);
    return total;
  },
  match(listen, count) {
    calledBack = 0;
    for (let call = 0; call < count; call++)
      listen(call & LAST, call & 1 ? urls[call & LAST] : 511, callback);
    return calledBack;
  },
  defaults(retry, count) {
    let total = 0;
    for (let call = 0; call < count; call++) {
      total += call % 3 ? retry(urls[call & LAST], bags[call & LAST]) : retry(urls[call & LAST]);
    }
    return total;
  },
  optional(track, count) {
    let total = 0;
    for (let call = 0; call < count; call++) total += track(urls[call & LAST]);
    return total;
  },
  async dual(scoreEither, count) {
    let total = 0;
    await new Promise((resolve) => {
      let call = 0;
      (function next(error, result = 0) {
        total += result;
        if (error || call === count) resolve();
        else scoreEither(users[call++ & LAST], next);
      })();
    });
    return total;
  },
  last(blpop, count) {
    let total = 0;
    for (let call = 0; call < count; call++)
      total += blpop(urls[call & LAST], urls[(call + 7) & LAST], call & LAST);
    return total;
  },
  union: sizing,
  unionCheck: sizing,
  matchCheck: sizing,
  many(blpop, count) {
    let total = 0;
    for (let call = 0; call < count; call++)
      total += blpop(call & LAST, 1, 2, 3, 4, 5, 6, call & 7);
    return total;
  },
  construct(Point, count) {
    // An instance that is kept nowhere may never be made.
    const points = [];
    let total = 0;
    for (let call = 0; call < count; call++)
      total += (points[call & LAST] = new Point(call & LAST, 1)).x;
    return total;
  },
  signature(apply, count) {
    let total = 0;
    for (let call = 0; call < count; call++) total += apply(numbers[call & LAST], double);
    return total;
  },
  closure(apply, count) {
    let total = 0;
    for (let call = 0; call < count; call++)
      total += apply(numbers[call & LAST], (number) => number + call);
    return total;
  },
  yields(numbersTo, count) {
    let total = 0;
    for (let left = count; left > 0; left -= 1000) {
      for (const number of numbersTo(Math.min(left, 1000))) total += number;
    }
    return total;
  },
  generator(numbersTo, count) {
    let total = 0;
    for (let call = 0; call < count; call++) for (const number of numbersTo(3)) total += number;
    return total;
  },
  shorthand(retry, count) {
    let total = 0;
    for (let call = 0; call < count; call++) {
      total += retry(urls[call & LAST], urls[(call + 1) & LAST]);
    }
    return total;
  },
  invariant(accounts, count) {
    let total = 0;
    for (let call = 0; call < count; call++) total += accounts[call & LAST].set(call & 511);
    return total;
  },
  instance(Account, count) {
    // An instance that is kept nowhere may never be made.
    const accounts = [];
    let total = 0;
    for (let call = 0; call < count; call++) total += (accounts[call & LAST] = new Account()).limit;
    return total;
  },
  failing(score, count) {
    let total = 0;
    for (let call = 0; call < count; call++) {
      try {
        score(badUsers[call & LAST]);
      } catch (error) {
        total += error.message.includes('city');
      }
    }
    return total;
  },
};
