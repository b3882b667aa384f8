import { readonly, ref } from 'vue';

const PATIENCE_MS = 600;

const waiting = ref(false);
let openCalls = 0;
let isWatching = false;

/** Whether calls are held up by the data's drive, or by another program's lock. */
export const isWaitingForData = readonly(waiting);

/** A slow call may only be a long search or an open dialog. It is waiting for the data if a `ping` is slow too. */
export async function watchForWaiting<Result>(call: Promise<Result>, ping: () => Promise<unknown>): Promise<Result> {
  openCalls++;
  if (!isWatching) void pingWhileCallsAreOpen(ping);
  return call.finally(() => openCalls--);
}

async function pingWhileCallsAreOpen(ping: () => Promise<unknown>): Promise<void> {
  isWatching = true;
  while (openCalls > 0) {
    await new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    if (openCalls === 0) break;
    let isLate = false;
    const timer = setTimeout(() => (waiting.value = isLate = true), PATIENCE_MS);
    await ping().catch(() => {});
    clearTimeout(timer);
    waiting.value = isLate;
  }
  waiting.value = isWatching = false;
}
