import type { Effort } from '../../problem/effort.ts';
import { randomInt } from '../../problem/random.ts';
import type { Board } from './board.ts';

const CHANCE = { sheet: 0.06, strip: 0.3, stack: 0.6 };

/** Marks a random piece in `gone`, alone or with its stack, its strip or its whole sheet. The board is not empty. */
export function markRuin(board: Board, gone: Uint8Array, effort: Effort): void {
  const { pieces, stackOf, stripOf } = board;
  const piece = randomInt(pieces, effort);
  const chance = effort.random();
  gone[piece] = 1;
  if (chance < CHANCE.sheet) gone.fill(1, 0, pieces);
  else if (chance < CHANCE.strip) {
    for (let n = 0; n < pieces; n++) if (stripOf[stackOf[n]] === stripOf[stackOf[piece]]) gone[n] = 1;
  } else if (chance < CHANCE.stack) {
    for (let n = 0; n < pieces; n++) if (stackOf[n] === stackOf[piece]) gone[n] = 1;
  }
}
