// Puts the workbench together, round the ring and the workspace.
import { RingExplorer } from "../embed.ts";
import { Lab } from "../lab/lab.ts";
import type { Named } from "../lab/messages.ts";
import { followLinks, type Address } from "../page/address.ts";
import { ShareBar } from "../page/share-bar.ts";
import { Compare } from "../panels/cost/compare.ts";
import { parts as costs } from "../panels/cost/parts.ts";
import { bindUndoKeys } from "../panels/editor/undo.ts";
import { thisPage } from "../shared/links.ts";
import { define } from "../shared/widget.ts";
import { messageOf } from "../shared/words.ts";
import type { Workspace } from "../state/workspace.ts";
import { connect } from "./connect.ts";
import { labelled } from "./draft-names.ts";
import { Files } from "./files.ts";
import { fitRun } from "./fit.ts";
import { Hints, type Pen } from "./hints.ts";
import { ProgramPane } from "./program.ts";
import { Publish } from "./publish.ts";
import { makeSplit } from "./split.ts";
import { SearchPane, TablePane } from "./tables.ts";
import { part, Tabs } from "./tabs.ts";
import { Verdicts } from "./verdicts.ts";

const FIRST_PROGRAM = "protocol=report";
const FIRST_TABLE = "n=4&robots=0-1-2&protocol=custom&scheduler=sequential";
/** The name that released links give the table editor. */
const TABLE_SECTION = "#your-own-rules";
const UNSHAREABLE =
  "The text has a mistake, and a link or a figure can only show rules that can be read. Mend it first, or use Save.";

const [forms, tools, ask] = [new Tabs("forms"), new Tabs("tools"), new Lab().asker()];
/** What follows # in the address. */
let section = "";

function openSection(): void {
  if (location.hash.includes("=")) return;
  section = location.hash;
  tools.show(["#cost", "#compare", "#search", "#reference"].includes(section) ? section.slice(1) : "run");
  if (section === TABLE_SECTION) forms.show("table");
}

function showRun(): void {
  tools.show("run", true);
  part("results").scrollIntoView({ block: "nearest" });
}

function showReference(): void {
  tools.show("reference", true);
  part("reference").focus();
}

function fillSource(workspace: Workspace, ring: RingExplorer, named: Named[], hints: Hints): Pen {
  const { drafts } = workspace;
  let program: ProgramPane | undefined;
  const loadProgram = (): void => {
    if (forms.current !== "program" || program) return;
    program = new (define("ring-program", ProgramPane))(workspace, ask, { ring, hints, showReference });
    part("program").append(program);
  };
  // Whatever brings other rules, be it a choice, a search or Undo, also brings the tab in which they can be seen.
  let before = drafts.now;
  const suit = (): void => {
    const [{ id, question }, had] = [drafts.now, before.question];
    if (question.rules ? id !== before.id || question.rules !== had.rules : !workspace.text && id !== before.id)
      forms.show("table");
    else if (!question.rules && workspace.text && (id !== before.id || question.program !== had.program))
      forms.show("program");
    before = drafts.now;
  };
  if (drafts.question.rules || !workspace.text) forms.show("table");
  drafts.listen(suit);
  forms.listen(loadProgram);
  loadProgram();
  forms.fill("table", () => [new (define("ring-table", TablePane))(workspace, ask)]);
  part("files").append(new (define("ring-files", Files))(workspace, ask, { forms, named }));
  bindUndoKeys(document, drafts);
  const shown = (): Pen | undefined => {
    forms.show("program", true);
    return program;
  };
  return { write: (side) => shown()?.write(side), goTo: (line) => shown()?.goTo(line) };
}

function fillResults(workspace: Workspace, ring: RingExplorer, address: Address, hints: Hints, pen: Pen): void {
  const { drafts } = workspace;
  const surroundings = { ring, home: thisPage(), bound: true };
  const pick = (n: number, counterexample?: string): void => {
    showRun();
    if (counterexample) void address.visit(address.carrying(counterexample));
    else if (n !== drafts.question.n) drafts.adjust({ n });
  };
  part("verify").append(new (define("ring-verdicts", Verdicts))(workspace, ask, { pick, pen, hints }));
  part("search").append(new (define("ring-search", SearchPane))(workspace, ask));
  tools.fill("cost", () => Object.entries(costs).map(([name, cost]) => new (define(name, cost))(surroundings)));
  tools.fill("compare", () => {
    const compare = new (define("ring-compare", Compare))(surroundings);
    compare.others = () =>
      labelled(drafts.store.all)
        .filter(({ id, question }) => !question.rules && id !== drafts.now.id)
        .map(({ question, label }) => ({ label: `draft: ${label}`, question }));
    return [compare];
  });
  // Run, Cost and Compare show what the ring plays. While that is not the question, the style sheet covers them.
  const cover = (): void => {
    const { inStep, playsThisDraft, mistake, refusal } = workspace;
    part("results").dataset["plays"] = inStep ? "question" : playsThisDraft ? "earlier" : "other";
    part("waiting").textContent = refusal
      ? "The link could not be opened, so there is nothing to show yet."
      : mistake && "There is nothing to show until the mistake in the text is mended.";
    part("earlier").hidden = !mistake || !playsThisDraft;
  };
  workspace.listen(cover);
  cover();
}

async function start(ring: RingExplorer): Promise<void> {
  openSection();
  addEventListener("popstate", openSection);
  const first = (): string => (section === TABLE_SECTION ? FIRST_TABLE : FIRST_PROGRAM);
  const { address, open } = connect(ring, { first, section: () => section });
  const tabChosen = (byReader: boolean): void => {
    if (!byReader) return;
    section = tools.current === "run" ? "" : `#${tools.current}`;
    address.refresh();
  };
  tools.listen(tabChosen);
  forms.listen(tabChosen);
  followLinks(address, showRun);
  fitRun(ring);
  for (const bar of ["split", "rise"]) makeSplit(part(bar));
  const shareBar = part("share").appendChild(new (define("ring-share", ShareBar))(ring, address, showRun));
  await address.ready;
  // The ring shows why the engine did not load.
  if (!ring.scenario) return;
  // So does it show what is amiss in a link, which must not be hidden behind another tab.
  if (address.link?.doubts(ring.state?.step ?? 0).amiss) tools.show("run");
  const named = await ask("protocols");
  const [workspace, hints] = [open(named), new Hints()];
  shareBar.obstacle = () => (workspace.mistake ? UNSHAREABLE : workspace.refusal);
  shareBar.requestUpdate();
  workspace.listen(() => shareBar.requestUpdate());
  part("publish").append(new (define("ring-publish", Publish))(workspace, ask));
  fillResults(workspace, ring, address, hints, fillSource(workspace, ring, named, hints));
}

const ring = part("ring");
if (ring instanceof RingExplorer) {
  start(ring).catch((error: unknown) => {
    const textContent = `${messageOf(error)} Reload to try again: your link and your drafts are kept.`;
    part("verify").append(Object.assign(document.createElement("p"), { role: "alert", textContent }));
  });
}
