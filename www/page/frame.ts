// The ring alone, for an iframe. Its address holds the scenario and how to show it.
import "../embed.ts";
import { scenarioIn } from "./address.ts";

const ring = document.createElement("ring-explorer");
const parameters = new URLSearchParams(scenarioIn(location).replace("#", "&"));
for (const name of ["controls", "theme", "speed", "autoplay"]) {
  const value = parameters.get(name);
  if (value !== null) ring.setAttribute(name, value);
}
ring.setAttribute("link", scenarioIn(location));
const theme = parameters.get("theme");
if (theme === "light" || theme === "dark") document.documentElement.style.colorScheme = theme;
document.querySelector("main")?.append(ring);

/** Pixels: the least ring that is worth showing, and the least width that has room for the rules beside it. */
const [SMALLEST, WIDE] = [160, 860];
const full = (parameters.get("controls") ?? "full") === "full";

/** A frame cannot grow, so the ring takes what height its words and controls leave. A narrow frame drops the list of rules. */
function fit(): void {
  if (full) ring.setAttribute("controls", ring.clientWidth < WIDE ? "compact" : "full");
  const side = ring.shadowRoot?.querySelector(".stage")?.clientWidth;
  const spare = innerHeight - document.documentElement.offsetHeight;
  if (side && spare < 0 && !ring.shadowRoot.querySelector(".unfolded, .busy") && ring.clientWidth < WIDE)
    ring.style.setProperty("--ring-size", `${Math.max(side + spare, SMALLEST)}px`);
}
new ResizeObserver(() => requestAnimationFrame(fit)).observe(ring);
addEventListener("resize", () => {
  ring.style.removeProperty("--ring-size");
  fit();
});
// A long link follows #, so another one does not load the frame again.
addEventListener("hashchange", () => location.reload());
