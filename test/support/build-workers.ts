import { buildIfStale } from '../../build/stale.js';

export default () => buildIfStale(['workers']);
