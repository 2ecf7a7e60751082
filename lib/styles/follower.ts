import { settingsWith } from '../call/contract';
import { Engine } from '../engine';
import { engine } from '../root';

/** An engine that follows the root's live settings, except those that are set on it. */
export class InheritingEngine extends Engine {
  override readonly settings = settingsWith(engine.settings, {});
}
