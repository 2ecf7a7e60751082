// After many closures from one place, a wrapper is made in less time. None of that may show.
const { execFileSync } = require('node:child_process');
const { promisify } = require('node:util');
const { expect } = require('chai');
const sinon = require('sinon');
const { instance, prepare, signatureOf, union } = require('qualify');
const { expectFailure, rejectionOf, thrownBy } = require('../support/outcomes');

const NUMERIC = { validate: ['number'], returns: 'number' };

for (const [title, others] of [
  ['the first closure under a signature', 0],
  ['a closure under a signature after hundreds of its kind', 600],
]) {
  describe(title, () => {
    /** Passes what `make` gives, after other closures from it. `change` alters that last one. */
    function passed(make, change = () => {}, signature = NUMERIC) {
      const described = { type: 'function', signature };
      const pass = instance().create({ name: 'pass', validate: [described] }, (given) => given);
      const earlier = Array.from({ length: others }, () => pass(make()));
      if (earlier[0]) prepare(earlier[0]);
      const body = make();
      change(body);
      return { pass, body, wrapper: pass(body) };
    }
    const doubling = () =>
      function double(number) {
        return number * 2;
      };

    it('runs its own body, with the receiver', () => {
      let made = 0;
      const { wrapper } = passed(() => {
        const own = made++;
        return function (number) {
          return own + number + (this?.size ?? 0);
        };
      });
      const results = [wrapper(1), wrapper.call({ size: 1 }, 1), wrapper.apply({ size: 2 }, [1])];
      expect(results).to.eql([others + 1, others + 2, others + 3]);
    });

    it("fails at its caller's line, with its parameter's name", () => {
      const { wrapper, pass } = passed(doubling);
      const calling = () => void wrapper('a');
      const error = thrownBy(calling);
      const message =
        'pass(), in a call of argument 1 (given): argument 1 (number) must be a number, received a string';
      expectFailure(error, 'ARGUMENT', message);
      expect(error).to.include({ blame: 'function', wrapper: pass });
      expect(error.stack.split('\n')[1]).to.include('calling');
    });

    it('keeps its one wrapper, frozen or not', () => {
      for (const change of [undefined, Object.freeze]) {
        const { pass, body, wrapper } = passed(doubling, change);
        expect([pass(body) === wrapper, pass(wrapper) === wrapper]).to.eql([true, true]);
      }
    });

    const marked = (body) => Object.assign(body, { mark: 1 });
    const VIEWS = {
      name: (one) => one.name,
      length: (one) => one.length,
      source: (one) => String(one),
      member: (one) => one.mark,
      'a question for a member': (one) => 'mark' in one,
      keys: (one) => Object.keys(one),
      'a descriptor': (one) => Object.getOwnPropertyDescriptor(one, 'name'),
      'a bound copy': (one) => [one.bind().name, one.bind(undefined, 2)()],
    };
    for (const [what, view] of Object.entries(VIEWS)) {
      it(`shows the body's ${what} when that is the first thing asked`, () => {
        const { body, wrapper } = passed(doubling, marked);
        expect(view(wrapper)).to.eql(view(body));
      });
    }

    it('inherits what the body does', () => {
      const parent = Object.create(Function.prototype);
      const { wrapper } = passed(doubling, (body) => Object.setPrototypeOf(body, parent));
      expect(Object.getPrototypeOf(wrapper)).to.equal(parent);
    });

    it('takes a change that is the first thing done to it', () => {
      const after = (change) => {
        const { body, wrapper } = passed(doubling, (one) =>
          Object.setPrototypeOf(marked(one), Object.create(Function.prototype)),
        );
        change(wrapper);
        return [wrapper.mark, body.mark, wrapper.name];
      };
      expect(after((one) => (one.mark = 2))).to.eql([2, 2, 'double']);
      expect(after((one) => delete one.mark)).to.eql([undefined, 1, 'double']);
      expect(after((one) => Object.defineProperty(one, 'mark', { value: 3 }))).to.eql([
        3,
        1,
        'double',
      ]);
      expect(after(Object.freeze)).to.eql([1, 1, 'double']);
      const { wrapper } = passed(doubling, (body) => Object.setPrototypeOf(body, doubling));
      Object.setPrototypeOf(wrapper, null);
      expect(Object.getPrototypeOf(wrapper)).to.equal(null);
    });

    it('is known as a wrapper', () => {
      expect(signatureOf(passed(doubling).wrapper)).to.include({ name: 'double' });
      const either = union(passed(doubling).wrapper, () => 'other');
      expect([1, 2, 'a'].map((value) => either(value))).to.eql([2, 4, 'other']);
    });

    it('constructs', () => {
      const making = () =>
        function Point(x) {
          this.x = x;
        };
      const { body, wrapper: Point } = passed(making, undefined, { validate: ['number'] });
      expect(new Point(1)).to.be.instanceOf(body).and.include({ x: 1 });
      expectFailure(
        thrownBy(() => new Point('a')),
        'ARGUMENT',
      );
    });

    it('offers no unchecked form to util.promisify', async () => {
      const offering = (body) => (body[promisify.custom] = async () => 'own');
      const promised = promisify(passed(doubling, offering).wrapper);
      expect(await promised(1)).to.equal('own');
      expectFailure(await rejectionOf(promised('a')), 'ARGUMENT');
    });

    it('is not run unchecked through a method that the body binds to itself', () => {
      const binding = { get: (body, key) => (key === 'call' ? body.call.bind(body) : body[key]) };
      const { wrapper } = passed(() => new Proxy(doubling(), binding));
      expectFailure(
        thrownBy(() => wrapper.call(null, 'a')),
        'ARGUMENT',
      );
    });

    it('runs no getter for its name', () => {
      const get = sinon.fake.returns('hidden');
      const { wrapper } = passed(doubling, (body) => Object.defineProperty(body, 'name', { get }));
      expect([wrapper(1), wrapper.name, get.called]).to.eql([2, '', false]);
    });

    it("follows its last owner's settings as a member of a union", () => {
      const { create, union } = instance();
      const validate = [{ type: 'function', signature: NUMERIC }];
      const [lax, strict] = [true, false].map((disabled) =>
        create({ validate, disabled }, (one) => one),
      );
      for (let other = 0; other < others; other++) lax(() => 'no number');
      const body = () => 'no number';
      const either = union(lax(body));
      expect([1, 2].map((value) => either(value))).to.eql(['no number', 'no number']);
      strict(body);
      expectFailure(
        thrownBy(() => either(1)),
        'RESULT',
      );
    });

    it('is told from a function that only has the same source', async () => {
      const bound = (body) => body.bind();
      const { pass } = passed(() => bound((a) => a), undefined, {
        validate: ['number?'],
        defaults: 'right',
      });
      expect(pass(bound((a, b) => b))(2)).to.equal(2);
      expect(pass(bound((a) => a))(1)).to.equal(1);
      expectFailure(await rejectionOf(pass(bound(async (a) => a))('a')), 'ARGUMENT');
      expect(pass(bound(Math.abs)).name).to.equal('bound abs');
    });

    it('is checked under each of two signatures that it passes', () => {
      const { create } = instance();
      const through = (signature) =>
        create({ validate: [{ type: 'function', signature }] }, (given) => given);
      const [inner, later, outer] = [{ returns: 'string' }, { type: 'promise' }, NUMERIC].map(
        through,
      );
      for (let other = 0; other < others; other++) outer(inner(doubling()));
      const wrapper = outer(inner(doubling()));
      const codes = ['a', 1].map((value) => thrownBy(() => wrapper(value)).code);
      expect([wrapper.name, ...codes]).to.eql([
        'double',
        'ERR_QUALIFY_ARGUMENT',
        'ERR_QUALIFY_RESULT',
      ]);
      expect(signatureOf(outer(later(doubling()))).type).to.equal('promise');
    });

    it('is told from another wrapper by its body', () => {
      const { pass } = passed(doubling);
      const wrappers = [(one) => one, (other) => other].map((body) => instance().create({}, body));
      const [one, other] = wrappers.map((wrapper) => pass(wrapper));
      expect(thrownBy(() => one('a')).message).to.include('(one)');
      expect(thrownBy(() => other('a')).message).to.include('(other)');
    });

    it('has its metadata, and keeps no closure or owner alive', () => {
      const program = `
        require('reflect-metadata');
        const described = { type: 'function', signature: {} };
        const pass = require('qualify').create({ validate: [described] }, (given) => given);
        const make = () => () => {};
        const first = (() => { const body = make(); pass(body)(); return new WeakRef(body); })();
        for (let other = 0; other < ${others}; other++) pass(make())();
        const body = make();
        Reflect.defineMetadata('role', 'admin', body);
        const other = Object.assign(make(), { member: 1 });
        Reflect.defineMetadata('role', 'guest', other, 'member');
        const roles = [Reflect.getMetadata('role', pass(body)), Reflect.getMetadata('role', pass(other), 'member')];
        const lasting = function () {};
        const owner = (() => {
          const onError = () => {};
          require('qualify').create({ validate: [{ ...described, signature: {} }], onError }, () => {})(lasting);
          require('qualify').create({ validate: [described], onError }, () => {})((own) => own);
          return new WeakRef(onError);
        })();
        setImmediate(() => { gc(); console.log(...roles, first.deref(), owner.deref(), typeof lasting); });`;
      const output = execFileSync(process.execPath, ['--expose-gc', '-e', program], {
        cwd: __dirname,
      });
      expect(String(output)).to.equal('admin guest undefined undefined function\n');
    });
  });
}
