// ring-explorer.js: all that a host page loads. It only defines the two elements.
import { RingExplorer } from "./element/ring-explorer.ts";
import { RingPanel } from "./panels/ring-panel.ts";
import { define } from "./shared/widget.ts";

RingPanel.home = import.meta.url.replace(/[^/]*$/, "index.html");
define("ring-explorer", RingExplorer);
define("ring-panel", RingPanel);

export { RingExplorer, RingPanel };

declare global {
  interface HTMLElementTagNameMap {
    "ring-explorer": RingExplorer;
    "ring-panel": RingPanel;
  }
}
