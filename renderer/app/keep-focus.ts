// When an action removes or disables the control that has the focus, a browser drops the focus to the page, and the
// next Tab starts from the top. Here it goes to the nearest thing that is left of where it was.

/** For the screen and for each open dialog: the control that last had the focus there, and its ancestors. */
const trails = new Map<Element, HTMLElement[]>();
let focused: Element | null = null;

const isGone = (element: Element): boolean => !element.isConnected || element.matches(':disabled');

function remember({ target }: FocusEvent): void {
  if (!(target instanceof HTMLElement)) return;
  focused = target;
  // From a toast or a menu, the focus goes back to where it came from.
  const root = target.closest('.toasts, .floating') ? null : target.closest('main, dialog');
  if (!root) return;
  const trail = [];
  for (let each: HTMLElement | null = target; each && root.contains(each); each = each.parentElement) trail.push(each);
  trails.delete(root);
  trails.set(root, trail);
}

function restore(): void {
  if (!focused || !isGone(focused) || ![document.body, focused].includes(document.activeElement ?? focused)) return;
  for (const root of trails.keys()) if (!root.isConnected) trails.delete(root);
  const candidates = [...trails.values()].reverse().flat();
  // Never a neighbouring button: a second Enter would press it.
  candidates.filter((element) => !isGone(element)).some(takesFocus);
}

function takesFocus(element: HTMLElement): boolean {
  const isContainer = element.tabIndex < 0 && !element.hasAttribute('tabindex');
  const release = (): void => ['tabindex', 'data-holds-focus'].forEach((name) => element.removeAttribute(name));
  if (isContainer) {
    element.tabIndex = -1;
    element.dataset.holdsFocus = '';
  }
  element.focus({ preventScroll: true });
  const taken = document.activeElement === element;
  if (isContainer && taken) element.addEventListener('blur', release, { once: true });
  else if (isContainer) release();
  return taken;
}

export function keepFocus(): void {
  addEventListener('focusin', remember);
  new MutationObserver(restore).observe(document.body, {
    childList: true,
    subtree: true,
    attributeFilter: ['disabled'],
  });
}
