/** For what appears by itself, perhaps while the user is busy elsewhere. */
export function focusIfNowhere(element: HTMLElement | null | undefined): void {
  if (document.activeElement?.matches('body, main, dialog, [data-holds-focus]'))
    element?.focus({ preventScroll: true });
}
