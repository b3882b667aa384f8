import { shallowRef } from 'vue';

export interface ToastOptions {
  /** A danger stays until it is closed. */
  tone?: 'good' | 'danger';
  /** Offers an Undo button. */
  undo?: () => unknown;
  /** Offers another button. */
  action?: { label: string; run: () => unknown };
}

export interface Toast extends ToastOptions {
  id: number;
  text: string;
}

const MAX_TOASTS = 3;

export const toasts = shallowRef<Toast[]>([]);
let lastId = 0;

/** Says what has just happened, and returns the toast's id. */
export function notify(text: string, options: ToastOptions = {}): number {
  const others = toasts.value.filter((toast) => toast.text !== text);
  toasts.value = [...others, { ...options, id: ++lastId, text }].slice(-MAX_TOASTS);
  return lastId;
}

export function dismissToast(id: number): void {
  toasts.value = toasts.value.filter((toast) => toast.id !== id);
}

/** The toast stays, without its Undo button. */
export function withdrawUndo(id: number): void {
  if (id) toasts.value = toasts.value.map((toast) => (toast.id === id ? { ...toast, undo: undefined } : toast));
}
