// The build derives this entry's declarations and its ES module from the root's (rollup.config.mjs),
// so that whatever the root gains is here too.
import { Engine } from './engine';
import { interfaceOf } from './instance';
import { engine } from './root';

export = interfaceOf(new Engine(engine.configuration, true));
