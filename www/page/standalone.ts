// standalone.html is the article, until its address asks for the workbench.
import workbench from "../../workbench.html?raw";
import { ARTICLE, linkTo, thisPage, WORKBENCH } from "../shared/links.ts";
import styles from "../workbench/page.css?inline";

function becomeWorkbench(): void {
  const page = new DOMParser().parseFromString(workbench, "text/html");
  for (const sheet of document.querySelectorAll("style")) sheet.remove();
  document.head.appendChild(document.createElement("style")).textContent = styles;
  document.title = page.title;
  document.body.replaceWith(page.body);
}

function relink(file: string, page: string): void {
  for (const anchor of document.querySelectorAll<HTMLAnchorElement>(`a[href^="${file}"]`)) {
    anchor.href = linkTo(page, anchor.search.slice(1)) + anchor.hash;
  }
}

const atWorkbench = thisPage() === WORKBENCH;
if (atWorkbench) becomeWorkbench();
relink("workbench.html", WORKBENCH);
relink("index.html", ARTICLE);
void (atWorkbench ? import("../workbench/main.ts") : import("../article/main.ts"));
