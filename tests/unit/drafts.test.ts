// What happens to drafts and to runs in particular cases.
import assert from "node:assert/strict";
import { test } from "node:test";
import { builtIn, NO_RULES } from "../../www/state/question.ts";
import { Memory, memoryWith, programOf, read, Tab } from "./tabs.ts";

const FIRST = "title First idea\nR1 Fa R3 Fb -> forward";
const SECOND = "title First idea\nR1 Fa R3 Fb -> back";
const ROW = "protocol=report&n=12&robots=0-1-2-3&scheduler=manual&seed=1";

const kept = ({ drafts }) => drafts.store.all.map(({ name, question }) => [name, question.program || question.rules]);

function withNamedDraft(local = new Memory()) {
  const tab = new Tab(local);
  tab.drafts.write(FIRST, "replaced");
  tab.drafts.rename(tab.drafts.now.id, "Mine");
  return tab;
}

for (const file of ["workbench.json", "workbench-tasks.json"]) {
  test(`the drafts that a release stored, in ${file}, open whole and once`, () => {
    const { storage } = JSON.parse(read(`tests/released/${file}`));
    const released = storage["ring-explorer.drafts"];
    const local = memoryWith(storage);
    for (const { drafts } of [new Tab(local), new Tab(local)]) {
      assert.deepEqual(
        drafts.store.all.map(({ question, name, at }) => [question, name, at]),
        released.map(({ draft, name, at }) => [{ ...NO_RULES, ...draft }, name, at]),
      );
      assert.deepEqual(drafts.question, { ...NO_RULES, ...storage["ring-explorer.last"].draft });
      assert.equal(drafts.now.id, drafts.store.all[0].id);
    }
    assert.ok(!local.has("ring-explorer.drafts"));
  });
}

test("a release's drafts stay where they are while there is no room to store them anew", () => {
  const { storage } = JSON.parse(read("tests/released/workbench-tasks.json"));
  const local = Object.assign(memoryWith(storage), { full: true });
  assert.equal(new Tab(local).drafts.store.all.length, 3);
  assert.ok(local.has("ring-explorer.drafts"));
});

test("a text that could not be stored survives a reload of its tab", () => {
  const local = new Memory();
  const tab = withNamedDraft(local);
  local.full = true;
  tab.drafts.write(`${FIRST} stay`, "typed");
  tab.reload();
  assert.deepEqual([tab.workspace.text, tab.drafts.store.lasting], [`${FIRST} stay`, false]);
});

test("a copy is a draft of its own, through a reload and through Undo", () => {
  const tab = withNamedDraft();
  tab.drafts.copy();
  tab.reload();
  tab.drafts.write(`${FIRST} stay`, "typed");
  tab.drafts.undo();
  tab.drafts.undo();
  assert.deepEqual(kept(tab).sort(), [
    ["Mine (copy)", FIRST],
    ["Mine", FIRST],
  ]);
});

test("a pasted revision keeps the name, and Undo keeps both texts", () => {
  const tab = withNamedDraft();
  tab.drafts.write(SECOND, "replaced");
  assert.deepEqual(Object.fromEntries(kept(tab)), { Mine: SECOND, "Mine (earlier)": FIRST });
  tab.drafts.undo();
  assert.deepEqual(Object.fromEntries(kept(tab)), { Mine: FIRST, "Mine (earlier)": SECOND });
});

test("a text that is rubbed out a letter at a time stays", () => {
  const tab = new Tab(new Memory());
  tab.drafts.write(FIRST, "replaced");
  while (tab.workspace.text) tab.drafts.write(tab.workspace.text.slice(0, -1), "typed");
  assert.deepEqual(kept(tab), [[undefined, FIRST]]);
});

test("repaired is repaired again when its text is, by Undo or by typing", () => {
  const tab = new Tab(new Memory(), "protocol=repaired");
  for (const back of [() => tab.drafts.undo(), () => tab.drafts.write(programOf("repaired"), "typed")]) {
    tab.drafts.write(programOf("repaired").replace(/^arrow.*/m, ""), "typed");
    assert.equal(tab.engine.scenario.protocol, "custom");
    back();
    assert.deepEqual([tab.engine.scenario.protocol, kept(tab)], ["repaired", []]);
  }
});

test("two tabs that edit one draft at once both keep their text", () => {
  const local = new Memory();
  const [one, other] = [withNamedDraft(local), new Tab(local)];
  one.drafts.write(`${FIRST} stay`, "typed");
  other.drafts.write(`${FIRST} back`, "typed");
  assert.deepEqual(Object.fromEntries(kept(one)), { Mine: `${FIRST} stay`, "Mine (copy)": `${FIRST} back` });
  assert.match(other.drafts.notice, /another tab/);
});

test("two tabs that open the same built-in program edit two drafts", () => {
  const local = new Memory();
  const [one, other] = [new Tab(local), new Tab(local)];
  one.drafts.write(FIRST, "replaced");
  other.drafts.catchUp();
  assert.equal(other.drafts.question.protocol, "report");
});

test("steps taken by hand last while they are legal, and come back with Undo", () => {
  const tab = new Tab(new Memory(), `${ROW}&script=1c-0ax3-end&step=4`);
  const run = () => [tab.engine.scenario.script, tab.engine.state.step];
  const whole = run();
  tab.drafts.write(`# mine\n${tab.workspace.text}`, "set");
  assert.deepEqual([run(), tab.notice], [whole, ""]);
  tab.drafts.write(tab.workspace.text.replace("s > 0", "0 < s < 3"), "set");
  assert.deepEqual(run(), ["1c-0ax2-end", 3]);
  assert.match(tab.notice, /no longer allow step 4 .* 1 recorded step/);
  tab.reload();
  tab.drafts.undo();
  assert.deepEqual(run(), whole);
  for (const away of [() => tab.drafts.edit({ model: "async" }, "set"), () => tab.drafts.begin(builtIn("five"))]) {
    away();
    assert.equal(tab.engine.scenario.script, "");
    tab.drafts.undo();
    assert.deepEqual(run(), whole);
  }
});
