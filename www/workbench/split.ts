// A border between two panes that the reader can move, by pointer or by keyboard.
import { SHARED } from "../state/storage.ts";

const KEY_STEP = 2;

/**
 * Sets the CSS variable named as `bar`'s id, on its parent, to the percentage of the parent that lies before the bar.
 * Until then the style sheet decides, and a double click or Enter goes back to that.
 */
export function makeSplit(bar: HTMLElement): void {
  const parent = bar.parentElement ?? bar;
  const sideBySide = bar.getAttribute("aria-orientation") === "vertical";
  const [least, most] = [Number(bar.getAttribute("aria-valuemin")), Number(bar.getAttribute("aria-valuemax"))];
  const shareAt = ({ x, y }: { x: number; y: number }): number => {
    const { left, top, width, height } = parent.getBoundingClientRect();
    return 100 * (sideBySide ? (x - left) / width : (y - top) / height);
  };
  const present = (): number => shareAt(bar.getBoundingClientRect());
  const tell = (): void => bar.setAttribute("aria-valuenow", present().toFixed(0));
  const move = (wanted: number | null): void => {
    const share = wanted === null ? null : Math.max(least, Math.min(wanted, most));
    parent.style.setProperty(`--${bar.id}`, share === null ? null : `${share}%`);
    bar.classList.toggle("moved", share !== null);
    SHARED.set(bar.id, share);
    tell();
  };

  bar.addEventListener("pointerdown", ({ pointerId }) => bar.setPointerCapture(pointerId));
  bar.addEventListener("pointermove", (event) => bar.hasPointerCapture(event.pointerId) && move(shareAt(event)));
  bar.addEventListener("dblclick", () => move(null));
  bar.addEventListener("focus", tell);
  bar.addEventListener("keydown", (event) => {
    const [less, more] = sideBySide ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"];
    const keys = { [less]: present() - KEY_STEP, [more]: present() + KEY_STEP, Home: least, End: most, Enter: null };
    const to = keys[event.key];
    if (to === undefined) return;
    event.preventDefault();
    move(to);
  });
  const kept = SHARED.get(bar.id);
  if (typeof kept === "number") move(kept);
}
