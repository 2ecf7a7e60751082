import Module from 'node:module';
import { installLoader, type ModuleSystem } from './install-loader';

installLoader(Module as unknown as ModuleSystem);
