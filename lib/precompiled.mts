import precompiled from './precompiled.js';

export const { register, version } = precompiled;

export default precompiled;
