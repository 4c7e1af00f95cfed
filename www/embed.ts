// ring-explorer.js: all that a host page loads. It only defines the two elements.
import { RingExplorer } from "./element/ring-explorer.ts";
import { RingPanel } from "./panels/ring-panel.ts";
import { WORKBENCH } from "./shared/links.ts";
import { define } from "./shared/widget.ts";

// Only the site has pages beside its script, which is in assets/. The package and the single file have none.
if (import.meta.env.MODE === "site") {
  const folder = import.meta.url.replace(/[^/]*\/[^/]*$/, "");
  RingPanel.home = `${folder}workbench.html`;
  RingPanel.entry = `${folder}ring-explorer.js`;
} else if (import.meta.env.MODE === "standalone") {
  RingPanel.home = WORKBENCH;
}
define("ring-explorer", RingExplorer);
define("ring-panel", RingPanel);

export { RingExplorer, RingPanel };

declare global {
  interface HTMLElementTagNameMap {
    "ring-explorer": RingExplorer;
    "ring-panel": RingPanel;
  }
}
