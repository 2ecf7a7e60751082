// Each loop makes `count` calls with varied inputs, and returns a total of their results.
const { users } = require('./shapes');

const LAST = users.length - 1;
// The string keeps V8 from knowing, without a check, that the others are numbers.
const numbers = [...users.map(({ id }) => (id % 2 ? id : id + 0.5)), 'not used'];
const urls = users.map(({ id }) => `/users/${id}`);
const badUsers = users.map((user) => ({ ...user, address: { city: user.id, zip: 'none' } }));
const bags = users.map(({ id }) => (id % 2 ? { retries: id } : { timeout: id }));

function withUser(subject, count) {
  let total = 0;
  for (let call = 0; call < count; call++) total += subject(users[call & LAST]);
  return total;
}

let calledBack = 0;

function callback(error, result) {
  if (error) throw error;
  calledBack = (calledBack + result) | 0;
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
  flat: withUser,
  async promise(scoreLater, count) {
    let total = 0;
    for (let call = 0; call < count; call++) total += await scoreLater(users[call & LAST]);
    return total;
  },
  callback(scoreBack, count) {
    calledBack = 0;
    for (let call = 0; call < count; call++) scoreBack(users[call & LAST], callback);
    return calledBack;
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
  invariant(accounts, count) {
    let total = 0;
    for (let call = 0; call < count; call++) total += accounts[call & LAST].set(call & 511);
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
