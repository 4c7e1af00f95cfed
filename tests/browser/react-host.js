import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

const root = createRoot(document.getElementById("root"));

export function show(props) {
  flushSync(() => root.render(createElement("ring-explorer", props)));
}
