import type { Call } from '../call';
import type { Progress } from '../progress';
import { takeLast } from './async-callback';
import { takeLastUnlessArgument } from './dual-callback';

/** Sets the callback apart from the other arguments. */
export function takeCallback(call: Call): Progress {
  if (call.mode === 'async') return takeLast(call);
  return call.mode === 'dual' ? takeLastUnlessArgument(call) : undefined;
}
