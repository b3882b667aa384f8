import { ALL_PARTS, buildIfStale } from '../../../build/stale.js';

export default () => buildIfStale(ALL_PARTS);
