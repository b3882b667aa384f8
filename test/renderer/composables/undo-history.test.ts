import { expect, test } from 'vitest';
import { toasts } from '../../../renderer/composables/toasts.ts';
import { createUndoHistory } from '../../../renderer/composables/undo-history.ts';
import { fail, succeed } from '../../../shared/failure.ts';

function logged(location?) {
  const log: string[] = [];
  const step = (name, more = {}) => ({
    undo: () => void log.push(`-${name}`),
    redo: () => void log.push(`+${name}`),
    ...more,
  });
  return { log, step, history: createUndoHistory(location) };
}

test('undo and redo walk the steps, and a new step ends what could be redone', async () => {
  const { log, step, history } = logged();
  history.record(step('a'));
  history.record(step('b'));
  await Promise.all((['undo', 'undo', 'undo', 'redo'] as const).map(history.take));
  history.record(step('c'));
  await Promise.all((['redo', 'undo', 'undo'] as const).map(history.take));
  expect(log).toEqual(['-b', '-a', '+a', '-c', '-a']);
});

test('an undo waits for the edit that is under way, and a refused edit is no step', async () => {
  const { log, step, history } = logged();
  history.record(step('old'));
  const slow = () => new Promise((resolve) => setTimeout(resolve, 5, succeed(null)));
  void history.perform(slow, () => step('slow'));
  void history.perform(
    async () => fail('edit.stale'),
    () => step('refused'),
  );
  await history.take('undo');
  expect(log).toEqual(['-slow']);
});

test('a step stays after a passing failure, and gives way after a lasting refusal', async () => {
  const { log, step, history } = logged();
  const answers = [fail('data.locked'), fail('booking.notReversible')];
  history.record(step('a'));
  history.record(step('b', { undo: async () => answers.shift() }));
  await history.take('undo');
  await history.take('undo');
  expect([log, answers, history.canTake('redo')]).toEqual([[], [], false]);
  await history.take('undo');
  expect(log).toEqual(['-a']);
});

test('a toast offers the undo of the last step alone, which stays in the history without it', async () => {
  const { log, step, history } = logged();
  toasts.value = [];
  history.record(step('a', { doneText: 'A' }));
  history.record(step('b', { doneText: 'B' }));
  expect(toasts.value.map(({ undo }) => Boolean(undo))).toEqual([false, true]);
  await toasts.value[1].undo!();
  await history.take('undo');
  expect(log).toEqual(['-b', '-a']);
});

test('an undo first shows what its step changed, and does nothing if the screen cannot be left', async () => {
  let [address, canLeave] = ['/oak', false];
  const { log, step, history } = logged({
    current: () => address,
    open: async (to) => canLeave && Boolean((address = to)),
  });
  history.record(step('a'));
  address = '/tube';
  await history.take('undo');
  expect(log).toEqual([]);
  canLeave = true;
  await history.take('undo');
  expect([address, log]).toEqual(['/oak', ['-a']]);
});
