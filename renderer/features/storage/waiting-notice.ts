import { createApp } from 'vue';
import WaitingNotice from './WaitingNotice.vue';

/** It stands apart from the screens, since the first of them waits for the data too. */
export function mountWaitingNotice(): void {
  createApp(WaitingNotice).mount(document.body.appendChild(document.createElement('div')));
}
