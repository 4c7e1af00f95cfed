// A slide deck listens for keys and swipes all over its page. It must not turn that page on one that a control has used.

const TOUCHES = ["touchstart", "touchmove", "touchend", "pointerdown", "pointermove", "pointerup"];

/** A ring that is presented covers the deck, and takes everything. */
const isPresented = (target: EventTarget | null): boolean =>
  target instanceof Element && !!target.closest(".as-presenting");

/** Whether the control that has the focus acts on this key by itself. */
function usedByControl({ target, key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLElement) || altKey || ctrlKey || metaKey || /^(Tab|Escape|F\d+)$/.test(key)) return false;
  if (target.matches("[type=range]")) return /^(Arrow|Page|Home|End)/.test(key);
  if (target.matches("button, summary, [type=checkbox]")) return key === " " || key === "Enter";
  if (target.matches("a")) return key === "Enter";
  return target.matches("input, select, textarea") || target.isContentEditable;
}

/** Keeps inside `root` each key that was used there. Some decks act as a key comes up, so that is kept too. */
export function keepUsedKeys(root: EventTarget): void {
  const kept = new Set<string>();
  for (const type of ["keydown", "keypress", "keyup"]) {
    root.addEventListener(type, (event) => {
      if (!(event instanceof KeyboardEvent)) return;
      if (type === "keydown") {
        if (event.defaultPrevented || usedByControl(event) || isPresented(event.target)) kept.add(event.code);
        else kept.delete(event.code);
      }
      if (kept.has(event.code)) event.stopPropagation();
      if (type === "keyup") kept.delete(event.code);
    });
  }
}

/** Keeps inside `root` each finger that drags something there. A swipe that begins anywhere else is the deck's. */
export function keepDrags(root: EventTarget): void {
  const keep = (event: Event): void => {
    const { target } = event;
    if (!(target instanceof Element) || (event instanceof PointerEvent && event.pointerType === "mouse")) return;
    if (target.matches("[type=range]") || getComputedStyle(target).touchAction === "none" || isPresented(target))
      event.stopPropagation();
  };
  for (const type of TOUCHES) root.addEventListener(type, keep, { passive: true });
}
