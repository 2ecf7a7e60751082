import type { Numbering } from '../../../support/equality/numbering';
import { Meter, UNSURE } from '../../runtime/meter';
import type { Node } from '../graph/node';
import { Visit } from '../interpret/visit';
import { Walk } from '../interpret/walk';

// Far below the limit on depth, which the interpreter alone applies.
const MAX_LEVEL = 200;

/** The state of the one value that Ajv's functions are judging now. */
class Progress {
  isRunning = false;
  level = 0;
  readonly meter = new Meter();
  #walk: Walk | undefined;
  numbering: Numbering | undefined;

  descend(levels: number): void {
    if ((this.level += levels) > MAX_LEVEL) throw UNSURE;
  }

  /** One walk serves the whole value, so that its memory keeps the time linear. */
  interpret(node: Node, levels: number, value: unknown): boolean {
    const walk = (this.#walk ??= new Walk(node, {}));
    return !walk.judge(node, new Visit(walk, node, value, this.level + levels), 1);
  }

  reset(): void {
    this.isRunning = false;
    this.level = 0;
    this.meter.reset();
    this.#walk = this.numbering = undefined;
  }
}

export const progress = new Progress();
