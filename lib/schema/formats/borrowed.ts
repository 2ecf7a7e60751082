import { fullFormats } from 'ajv-formats/dist/formats';
import { matching, type TextTest } from './for-text';

// The tests of ajv-formats that are right as they are. The file that holds them loads no Ajv.
export const isDate = (fullFormats.date as { validate: TextTest }).validate;
export const isDuration = matching(fullFormats.duration as RegExp);
export const isUuidOrUrn = matching(fullFormats.uuid as RegExp);
export const isDnsName = matching(fullFormats.hostname as RegExp);
export const isIpv4 = matching(fullFormats.ipv4 as RegExp);
export const isIpv6 = matching(fullFormats.ipv6 as RegExp);

// On a long text these take quadratic time, or exhaust the stack or memory.
export const isShortEmail = matching(fullFormats.email as RegExp);
export const isShortRegex = fullFormats.regex as TextTest;
