const { promisify } = require('node:util');
const { expect } = require('chai');
const { expectFailure, rejectionOf, thrownBy } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create } = qualify;

onBothPaths('a wrapper', () => {
  it('keeps this, name, length and the identity of values', () => {
    const wrapper = create({ validate: ['object'] }, function pair(value, unused) {
      'use strict';
      return [this, value];
    });
    const value = {};
    expect(wrapper).to.include({ name: 'pair', length: 2 });
    expect(wrapper.call(5, value)).to.have.ordered.members([5, value]);
    expect(wrapper(value)[0]).to.equal(undefined);
    expect(create({ name: 'other' }, wrapper).name).to.equal('other');
  });

  it('shares own properties with the body', () => {
    const body = Object.assign(() => body.calls++, {
      calls: 0,
      sync: () => 1,
      [Symbol.for('tag')]: 2,
    });
    const wrapper = create({}, body);
    wrapper();
    wrapper.calls += 10;
    expect([wrapper.calls, body.calls, wrapper[Symbol.for('tag')]]).to.eql([11, 11, 2]);
    expect(wrapper.sync).to.equal(body.sync);
    expect(Object.keys(wrapper)).to.eql(['calls', 'sync']);
  });

  it("shows the body's source, unless the body has a toString of its own", () => {
    function makeTimer(clock, logger) {}
    const wrapper = create({ validate: ['object'] }, makeTimer);
    for (const shown of [wrapper, create({}, wrapper), qualify.union(wrapper, () => {})]) {
      expect(String(shown)).to.equal('function makeTimer(clock, logger) {}');
    }
    const Checked = create({}, class Shape {});
    expect(String(qualify.invariant(true)(Checked))).to.equal('class Shape {}');
    expect(String(class Dot extends Checked {})).to.equal('class Dot extends Checked {}');
    class Named {
      static toString() {
        return `the class ${this.name}`;
      }
    }
    expect(String(create({}, Named))).to.equal('the class Named');
    expect(String(create({}, class Child extends Named {}))).to.equal('the class Child');
  });

  it('calls a body that has its own call and apply', () => {
    const body = Object.assign(() => 'body', { call: null, apply: null, bind: null });
    expect(create({}, body)()).to.equal('body');
  });

  it('constructs a class, with statics, private members and subclasses', () => {
    class Shape {
      static kind = () => 'shape';
    }
    class Circle extends Shape {
      static #made = 0;
      static unit = 1;
      #radius;
      constructor(radius) {
        super();
        this.#radius = radius;
        this.target = new.target;
        Circle.#made++;
      }
      static get made() {
        return this.#made;
      }
      get radius() {
        return this.#radius;
      }
    }
    const Checked = create(
      { validate: ['number'], context: false, post: (made) => made.radius < 9 },
      Circle,
    );
    class Dot extends Checked {}
    const [circle, dot] = [new Checked(2), new Dot(0)];
    Dot.unit = 0;
    expect(circle)
      .to.be.instanceOf(Checked)
      .and.instanceOf(Circle)
      .and.include({ radius: 2, target: Circle });
    expect(dot).to.be.instanceOf(Dot).and.instanceOf(Checked).and.include({ target: Dot });
    expect([Checked.made, Checked.kind(), Checked.unit, Dot.unit]).to.eql([2, 'shape', 1, 0]);
    expectFailure(
      thrownBy(() => new Dot('a')),
      'ARGUMENT',
      /^Circle\(\): argument 1 \(radius\)/,
    );
    expectFailure(
      thrownBy(() => new Checked(9)),
      'POSTCONDITION',
    );
    expect(() => Checked(1)).to.throw(TypeError);
    expect(create({ validate: [Checked] }, () => 'is a class')(circle)).to.equal('is a class');
  });

  it('constructs with a prototype that was assigned to it', () => {
    const Legacy = create({}, function Legacy() {});
    Legacy.prototype = { kind: 'assigned' };
    expect(new Legacy()).to.be.instanceOf(Legacy).and.have.property('kind', 'assigned');
  });

  it('knows the instances of a bound class', () => {
    const Empty = create({ max: 0 }, Set.bind(null, []));
    expect([new Empty() instanceof Empty, {} instanceof Empty]).to.eql([true, false]);
  });

  it('cannot construct what the body cannot', () => {
    expect(() => new (create({}, () => {}))()).to.throw(TypeError, /not a constructor/);
  });

  it('keeps the checks under util.promisify where the body is its own promise form', async () => {
    const body = async (value) => value;
    body[promisify.custom] = body;
    expectFailure(
      await rejectionOf(promisify(create({ validate: ['string'] }, body))(1)),
      'ARGUMENT',
    );
  });
});
