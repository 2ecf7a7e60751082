import {
  create,
  define,
  instance,
  obligate,
  optional,
  type Schema,
  schema,
  validate,
} from 'qualify';

const body = () => undefined;

// @ts-expect-error An option.
create({ validates: ['string'] }, body);
// @ts-expect-error An option, with no body.
create({ retruns: 'string' });
// @ts-expect-error A mode.
create({ type: 'callback' }, body);
// @ts-expect-error A keyword in a slot.
create({ validate: ['string', { type: 'string', minLenght: 1 }] }, body);
// @ts-expect-error A keyword in `returns`.
create({ returns: { typ: 'string' } }, body);
// @ts-expect-error A keyword under `properties` and `items`.
schema({ properties: { tags: { items: { anyOf: [{ maxLenght: 1 }] } } } });
// @ts-expect-error A keyword under `optional`.
validate(1, optional({ minimun: 1 }));
// @ts-expect-error A keyword in a definition.
define('size', { type: 'number', $defs: { other: { requird: true } } });
// @ts-expect-error A keyword in an obligation.
obligate({ patern: 'a' });
// @ts-expect-error An option in a `signature`.
schema({ type: 'function', signature: { retuns: 'string' } });
// @ts-expect-error A keyword in a `signature`.
schema({ type: 'function', signature: { validate: [{ tpye: 'string' }] } });
// @ts-expect-error A setting.
instance({ enforced: false });

// These are no typos.
schema({ properties: { minLenght: 'string' }, default: { anything: 1 }, 'x-owner': 'billing' });
schema({ enum: [{ anything: 1 }], example: { anything: 1 }, dependencies: { card: ['address'] } });
schema({ $schema: 'http://json-schema.org/draft-07/schema#', items: { unknownKeyword: 1 } });
schema({ unknownKeyword: 1 } as Schema);
instance({ strictSchema: false }).create({ validate: [{ unknownKeyword: 1 }] }, body);
// @ts-expect-error An instance is strict unless it says otherwise.
instance({ showValues: true }).schema({ unknownKeyword: 1 });

interface Endless {
  type: 'array';
  items: Endless;
}
declare const endless: Endless;
schema(endless);

// A whole OpenAPI document is no schema, and has keys of its own.
define('api', {
  openapi: '3.1.0',
  info: { title: 'Pets', version: '1' },
  components: { schemas: { Id: { type: 'integer', faker: 'id' } } },
});
