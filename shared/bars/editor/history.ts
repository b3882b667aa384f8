// Undo and redo over values that are never mutated.
const MAX_STEPS = 500;

export interface History<Value> {
  past: readonly Value[];
  present: Value;
  future: readonly Value[];
}

export function historyOf<Value>(present: Value): History<Value> {
  return { past: [], present, future: [] };
}

export function advance<Value>({ past, present }: History<Value>, next: Value): History<Value> {
  return { past: [...past, present].slice(-MAX_STEPS), present: next, future: [] };
}

export function undo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function redo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1) };
}
