// All that the styles use of the engine, so that one file tells whether a change concerns them.
// Otherwise they import only from errors/, support/, types/ and source/.
import { settingsWith } from '../call/contract';
import { Engine } from '../engine';
import * as shared from '../root';

export { report } from '../call/report';
export { demand, type Demand } from '../contracts/demand';
export { contractNamed } from '../contracts/lone-check';
export { unionOf } from '../contracts/union';
export type { Engine } from '../engine';
export type { Check, Test } from '../schema/check';
export type { Environment } from '../schema/environment';
export { isStandardSchema, kindOf } from '../schema/kind';
export { optional, required } from '../schema/kinds/presence';
export {
  type Alternative,
  type Alternatives,
  isBareName,
  isUndefinedType,
  parseTypeName,
} from '../schema/kinds/type-name-syntax';
export { type Position, positionUnder } from '../schema/position';
export { createEnvironment } from '../schema/reader';
export { snapshot } from '../schema/snapshot';
export { valueTypeNamed, valueTypes } from '../schema/value-types';
export { sourceOf } from '../signature/callable';
export {
  callable,
  count,
  flag,
  isRecord,
  optionIn,
  readRecord,
  text,
  wrongForm,
} from '../signature/option-forms';
export { validators } from '../validate';

// A re-export compiles to a getter, which every `Contract` statement would pay for.
export const { engine, root } = shared;

/** An engine that follows the root's live settings, except those that are set on it. */
export class InheritingEngine extends Engine {
  override readonly settings = settingsWith(engine.settings, {});
}
