import './validators.mjs';
import './plain.mjs';
