import { expect, test } from 'vitest';
import { hasWords } from '../../../renderer/composables/has-words.ts';

test.each([
  ['Čelik 20×20', 'celik 20x20', true],
  ['Đurđević', 'DURD', true],
  ['Stahlrohr', ' rohr ', true],
  ['Stahlrohr', '', true],
  ['Čelik 20×20', 'celik 30', false],
])('%s searched for "%s": %s', (text, search, found) => expect(hasWords(text, search)).toBe(found));
