import { create } from 'qualify';
import { modeCases } from './modes.cjs';

export default modeCases(create);
