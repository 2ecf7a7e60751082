const { expect } = require('chai');
const { create, invariant, union } = require('qualify');
const { compileCounter } = require('../support/decorators');

function orders(items) {
  if (items.length < 2) return [items];
  return items.flatMap((first, index) =>
    orders(items.toSpliced(index, 1)).map((others) => [first, ...others]),
  );
}

/** As NestJS's decorators do, `role` marks a class or a method's function, and `inject` the class. */
const scope = {
  role: (role) => (target, key, descriptor) => {
    const marked = descriptor?.value ?? target;
    Reflect.defineMetadata(
      'roles',
      [...(Reflect.getMetadata('roles', marked) ?? []), role],
      marked,
    );
  },
  inject: (target, key) => Reflect.defineMetadata('injected', true, target.constructor, key),
};

describe('reflect-metadata', () => {
  // The other specs show that qualify works without it.
  const builtIn = new Set(Reflect.ownKeys(Reflect));
  before(() => require('reflect-metadata'));
  after(() => {
    for (const key of Reflect.ownKeys(Reflect))
      if (!builtIn.has(key)) Reflect.deleteProperty(Reflect, key);
  });

  function marked(body, metadata) {
    for (const [key, value] of Object.entries(metadata)) Reflect.defineMetadata(key, value, body);
    return body;
  }

  it('goes from a body to its wrapper, and not back', () => {
    const body = marked(() => {}, { role: 'owner' });
    const wrapper = marked(create({}, body), { path: '/' });
    expect(Reflect.getOwnMetadata('role', create({}, wrapper))).to.equal('owner');
    expect(Reflect.getOwnMetadataKeys(body)).to.eql(['role']);
  });

  it('goes from each member to a union, where the earlier member wins', () => {
    const either = union(
      create(
        { max: 0 },
        marked(() => {}, { role: 'owner' }),
      ),
      marked(() => {}, { role: 'guest', path: '/' }),
    );
    expect(['role', 'path'].map((key) => Reflect.getMetadata(key, either))).to.eql(['owner', '/']);
  });

  it('leaves a class its instances while the wrapper has no metadata of its own', () => {
    const Plain = marked(class {}, { role: 'owner' });
    expect(new (create({}, Plain))().constructor).to.equal(Plain);
  });

  it("is seen through an instance where it is on a union of a class's overloads", () => {
    class Point {}
    const Either = marked(union(create({ max: 0 }, Point), create({}, Point)), { role: 'owner' });
    expect(Reflect.getMetadata('role', new Either(1).constructor)).to.equal('owner');
  });

  it('is seen through an instance where it came to a union that was already in use', () => {
    class Point {}
    const Either = union(create({ max: 0 }, Point), create({}, Point));
    [1, 2].forEach((value) => new Either(value));
    marked(Either, { role: 'owner' });
    expect(Reflect.getMetadata('role', new Either(1).constructor)).to.equal('owner');
  });

  it("is a class's own where it has an invariant", () => {
    const Stock = marked(
      class {
        take() {}
      },
      { role: 'owner' },
    );
    Reflect.defineMetadata('type', Number, Stock.prototype, 'take');
    const Checked = invariant(true)(Stock);
    expect(Reflect.getOwnMetadata('role', Checked)).to.equal('owner');
    expect(Reflect.getOwnMetadata('type', Checked.prototype, 'take')).to.equal(Number);
  });

  for (const order of orders(['@create({})', '@invariant(true)', "@role('a')", "@role('b')"])) {
    it(`is kept under ${order.join(' ')}`, () => {
      const source = `
        ${order.join(' ')}
        class Counter {
          @inject clock;
          constructor(start: number) {}
          ${order.join(' ').replace('@invariant(true)', '@create({})')}
          add(@inject step: number) {}
        }`;
      const options = { experimentalDecorators: true, emitDecoratorMetadata: true };
      const Counter = compileCounter(source, options, scope);
      const counter = new Counter(1);
      for (const target of [Counter, counter.constructor, counter.add]) {
        expect(Reflect.getMetadata('roles', target)).to.have.members(['a', 'b']);
      }
      for (const target of [Counter, counter.constructor]) {
        expect(Reflect.getMetadata('design:paramtypes', target)).to.eql([Number]);
        expect(Reflect.getOwnMetadata('injected', target, 'add')).to.equal(true);
        expect(Reflect.getMetadata('injected', target, 'clock')).to.equal(true);
      }
    });
  }
});
