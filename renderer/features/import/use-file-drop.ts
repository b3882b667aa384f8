import { onBeforeUnmount, onMounted, ref, type Ref } from 'vue';
import { openDialogs } from '../../composables/open-dialogs.ts';

/** Takes files that are dropped anywhere on the window. The result tells whether one is being dragged over it. */
export function useFileDrop(take: (files: File[]) => void): Ref<boolean> {
  const isDragging = ref(false);
  const listening = new AbortController();

  function on(name: 'dragover' | 'dragleave' | 'drop', react: (event: DragEvent, files: File[]) => void): void {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // Left alone, a browser would show the file in place of the app.
      event.preventDefault();
      if (openDialogs.length === 0) react(event, [...event.dataTransfer.files]);
    };
    addEventListener(name, listener, { signal: listening.signal });
  }

  onMounted(() => {
    on('dragover', () => (isDragging.value = true));
    on('dragleave', ({ relatedTarget }) => (isDragging.value &&= relatedTarget !== null));
    on('drop', (_, files) => {
      isDragging.value = false;
      take(files);
    });
  });
  onBeforeUnmount(() => listening.abort());
  return isDragging;
}
