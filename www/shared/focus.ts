import type { LitElement, ReactiveController } from "lit";

/** When an update removes the control that has the focus, hands the focus to the nearest button that is left. */
export function focusKeeper(host: LitElement): ReactiveController {
  let around: Element[] = [];
  return {
    hostUpdate() {
      around = [];
      for (let it = (host.renderRoot as ShadowRoot).activeElement; it; it = it.parentElement) around.push(it);
    },
    hostUpdated() {
      if (around[0]?.isConnected !== false || document.activeElement !== document.body) return;
      for (const button of around.flatMap((box) => (box.isConnected ? [...box.querySelectorAll("button")] : []))) {
        button.focus({ preventScroll: true });
        if (document.activeElement !== document.body) return;
      }
    },
  };
}
