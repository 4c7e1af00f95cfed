// The script of a companion site. Every part of the page is optional, since its author may have removed it.
import { RingExplorer } from "../embed.ts";
import { prefersStillness } from "../shared/widget.ts";
import { check, type Outcome } from "./check.ts";

/** Milliseconds for the reader to take in a rule's view before the robot acts, and between its steps. */
const PAUSE = 900;

const all = (selector: string): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(selector)];
const textOf = (selector: string): string | undefined => all(selector)[0]?.textContent;
const made = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, textContent: string): HTMLElementTagNameMap[Tag] =>
  Object.assign(document.createElement(tag), { textContent });

// These are read at once, before a page translator gets to them.
const claims = {
  program: textOf("#program") ?? "",
  theorem: textOf("#theorem") ?? "",
  bound: textOf("#bound"),
  rules: all(".rules code").map(({ textContent }) => textContent),
  definitions: textOf("#definitions") ?? "",
};

function report({ tone, title, detail }: Outcome): void {
  for (const line of all("#check")) {
    line.className = tone;
    line.replaceChildren(made("strong", title), ` ${detail}`);
  }
}

/** A click on a rule opens a ring under it, in which one robot follows that rule. */
function animate(rule: HTMLElement, run: string): void {
  const button = rule.appendChild(Object.assign(made("button", "See it act"), { ariaExpanded: "false" }));
  button.ariaLabel = `See ${rule.querySelector("strong")?.textContent ?? "this rule"} act`;
  rule.addEventListener("click", ({ target }) => {
    if (target instanceof RingExplorer || getSelection()?.isCollapsed === false) return;
    const wasOpen = button.ariaExpanded === "true";
    for (const ring of all(".rules ring-explorer")) ring.remove();
    for (const other of all(".rules button")) other.ariaExpanded = String(other === button && !wasOpen);
    if (wasOpen) return;
    const ring = rule.appendChild(document.createElement("ring-explorer"));
    const terms = ["model", "task", "starts"].map((name) => [name, all("#ring")[0]?.getAttribute(name)]);
    for (const [name, value] of [...terms, ["program", claims.program], ["link", run], ["controls", "minimal"]])
      if (name && value) ring.setAttribute(name, value);
    void ring.ready.then(() => {
      ring.scrollIntoView({ block: "nearest", behavior: prefersStillness() ? "instant" : "smooth" });
      // Under async the robot first looks, and then moves.
      const steps = new URLSearchParams(run).get("script")?.split("-").length ?? 0;
      for (let step = 1; step < steps; step++)
        setTimeout(
          () => ring.isConnected && !ring.playing && ring.state?.step === step - 1 && ring.step(),
          step * PAUSE,
        );
    });
  });
}

function offerCopy(citation: HTMLElement): void {
  const button = made("button", "Copy the citation");
  citation.after(button);
  const copy = async (): Promise<void> => navigator.clipboard.writeText(citation.textContent);
  const select = (): string => (getSelection()?.selectAllChildren(citation), "Now press Ctrl+C or ⌘C");
  button.addEventListener(
    "click",
    () =>
      void copy()
        .then(() => "Copied", select)
        .then((said) => (button.textContent = said)),
  );
}

document.documentElement.classList.add("scripts");
for (const ring of all("#ring, #adversary")) ring.setAttribute("program", claims.program);
for (const rule of all("[data-run]")) animate(rule, rule.dataset["run"] ?? "");
all("#citation").forEach(offerCopy);
report({ tone: "unknown", title: "Checking the proof…", detail: "" });
void check(claims, new URL(".", (document.currentScript as HTMLScriptElement).src)).then(report);
