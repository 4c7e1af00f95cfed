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
// A long link follows #, so another one does not load the frame again.
addEventListener("hashchange", () => location.reload());
