import { buildIfStale } from '../../../build/stale.js';

export default () => buildIfStale(['command', 'workers', 'fonts', 'renderer']);
