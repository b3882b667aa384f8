import type { ShellBridge } from '../../shared/api/transport.ts';

/** Present in Electron, absent in a browser. */
export const bridge = (globalThis as { kroj?: ShellBridge }).kroj;
