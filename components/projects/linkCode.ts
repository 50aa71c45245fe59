/* What the editor needs only once there is a link to read or to write. */

export { encodeLink, readLink } from '@/exchange/link';
export { changedVerdicts } from '@/exchange/link/verdicts';
