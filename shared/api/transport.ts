// What the page and the two windows agree on, beside the contract of calls.
import type { Outcome } from '../failure.ts';
import type { MessageCode } from '../messages/catalogue.ts';
import type { Language } from '../messages/language.ts';
import { LIMITS } from '../values/limits.ts';

/** Room for the largest imported file as base64. */
export const MAX_CALL_BYTES = 1.5 * LIMITS.fileBytes;

export const DATABASE_NAME = 'kroj.sqlite';

/** A backup is sent in pieces of this size. */
export const UPLOAD_PIECE_BYTES = 3 * 2 ** 20;

export type MenuCommand =
  | 'new-order'
  | 'open-order'
  | 'import'
  | 'print'
  | 'save-pdf'
  | 'undo'
  | 'redo'
  | 'orders'
  | 'saw'
  | 'stock'
  | 'products'
  | 'settings'
  | 'help'
  | 'about';

/** `set-aside`: all is saved but edits by hand, which are in no plan yet and will be offered again. */
export type Saving = 'saved' | 'set-aside' | 'failed';

export interface SystemFile {
  name: string;
  /** As base64. */
  content: Outcome<string>;
}

/** What the preload gives the page, as `window.kroj`. */
export interface ShellBridge {
  /** `request` is the JSON of `{ input, dataId }`: text crosses IPC where a Vue proxy cannot. */
  call(name: string, request: string): Promise<Outcome<unknown>>;
  setMenuLanguage(language: Language): void;
  onMenuCommand(listener: (command: MenuCommand) => void): void;
  /** Order files that the system has asked Kroj to open, those from before this call too. */
  onOrderFile(listener: (file: SystemFile) => void): void;
  /** The window waits for `save`, which tells what became of the work in hand. */
  onBeforeClose(save: () => Promise<Saving>): void;
}

/** A file that a call made, for the browser to fetch. */
export interface Download {
  address: string;
  name: string;
  use: 'save' | 'view';
}

export interface LoopbackReply {
  outcome: Outcome<unknown>;
  deliveries: Download[];
}

/** After a call fails with one of these, only a backup or a new start can help. */
export const DATABASE_LOST: readonly MessageCode[] = ['data.damaged', 'data.missing'];
/** After a call fails with one of these, so will every other. */
export const DATABASE_UNUSABLE: readonly MessageCode[] = [...DATABASE_LOST, 'data.newer', 'data.foreign', 'data.moved'];
