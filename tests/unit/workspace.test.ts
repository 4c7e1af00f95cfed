// Two tabs are used at random. No typed text may be lost, and no answer may be shown for another question.
import fc from "fast-check";
import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { asRead, builtIn, FIRST_TABLE, questionOf } from "../../www/state/question.ts";
import { Memory, Tab } from "./tabs.ts";

const LINES = [
  "join: R1 Fa R3 Fb if 0 < a <= b -> forward",
  "part: R2 Fa R2 Fb -> stay back",
  "wrong: R1 Fa R3 Fb -> sideways",
  "# a remark",
];
const wording = ({ program, rules }) => program + rules;

class World {
  local = new Memory();
  tabs = [new Tab(this.local), new Tab(this.local)];
  /** The texts that were typed, and that nobody has edited, undone or deleted while it was on their screen. */
  owed = new Set();
  links = ["protocol=five&n=11&seed=1", "n=4&robots=0-1-2&rules=1110f&scheduler=sequential&seed=1"];
  #typed = 0;

  /** A line that no other text has. */
  line(at) {
    return `${LINES[at % LINES.length]} # ${++this.#typed}\n`;
  }

  /** An action that replaces what the tab shows. With `spares`, that must be kept all the same. */
  edit({ drafts }, action, spares = false) {
    const before = drafts.now;
    action();
    const copied = drafts.store.all.some(
      (it) => it.id !== before.id && wording(it.question) === wording(before.question),
    );
    const sameDraft = drafts.now.id === before.id;
    if (sameDraft && !spares && !copied) this.owed.delete(wording(before.question));
    if (sameDraft && drafts.isOwn(drafts.question) && wording(drafts.question) !== wording(before.question))
      this.owed.add(wording(drafts.question));
  }
}

const ACTIONS = {
  type(world, tab, pick) {
    const { drafts, workspace } = tab;
    const { rules } = drafts.question;
    if (rules || !workspace.text)
      world.edit(tab, () => drafts.edit({ rules: `${rules}# ${world.line(pick)}` }, "typed"));
    else world.edit(tab, () => drafts.write(workspace.text + world.line(pick), "typed"));
    assert.ok(drafts.store.get(drafts.now.id), "what is typed is stored at once");
    world.owed.add(wording(drafts.question));
  },
  rubOut(world, tab) {
    const { text } = tab.workspace;
    if (text) world.edit(tab, () => tab.drafts.write(text.replace(/.*\n?$/, ""), "typed"));
  },
  pasteOver(world, tab, pick) {
    const [{ drafts }, line] = [tab, world.line(pick)];
    const paste = () =>
      drafts.question.rules ? drafts.edit({ rules: line }, "replaced") : drafts.write(line, "replaced");
    world.edit(tab, paste, true);
  },
  undo: (world, tab) => world.edit(tab, () => tab.drafts.undo()),
  redo: (world, tab) => world.edit(tab, () => tab.drafts.redo()),
  chooseBuiltIn: (_, tab, pick) => tab.drafts.begin(builtIn(["report", "repaired", "five", "gather"][pick % 4])),
  newTable: (_, tab) => tab.drafts.begin(FIRST_TABLE),
  chooseDraft(_, { drafts }, pick) {
    const draft = drafts.store.all[pick % 4];
    if (!draft) return;
    drafts.open(draft);
    assert.deepEqual([drafts.now.id, wording(drafts.question)], [draft.id, wording(draft.question)]);
  },
  copy: (_, { drafts }) => drafts.now.at && drafts.copy(),
  rename: (_, { drafts }, pick) => drafts.rename(drafts.now.id, `name ${pick}`),
  delete(world, { drafts }, pick) {
    const draft = drafts.store.all[pick % 4];
    if (!draft) return;
    drafts.delete(draft.id);
    world.owed.delete(wording(draft.question));
    for (const tab of world.tabs) tab.drafts.catchUp();
    assert.equal(drafts.store.get(draft.id), undefined, "a deleted draft does not come back");
  },
  setModel: (_, { drafts }, pick) => drafts.edit({ model: pick % 2 ? "async" : "ssync" }, "set"),
  setActivation: (_, { drafts }, pick) => drafts.edit({ activation: pick % 2 ? "sequential" : "synchronous" }, "set"),
  actByHand: (_, tab, pick) => tab.act(pick % 3),
  copyLink: (world, tab) => tab.workspace.inStep && world.links.push(tab.link),
  visitLink(world, tab, pick) {
    tab.visit(world.links[pick % world.links.length]);
    assert.ok(tab.workspace.inStep, "a link's question is the question");
  },
  reload(_, tab) {
    tab.drafts.catchUp();
    const state = ({ now, history }) => [now.at && now.id, now.question, history.past.length];
    const before = state(tab.drafts);
    tab.reload();
    assert.deepEqual(state(tab.drafts), before);
  },
  closeAndOpen: (world, tab) => (world.tabs[world.tabs.indexOf(tab)] = new Tab(world.local)),
  // The browser tells a tab of another's changes only some time later.
  hearOfTheOther(_, { drafts }) {
    drafts.catchUp();
    const stored = drafts.store.get(drafts.now.id);
    if (stored) assert.equal(wording(drafts.question), wording(stored.question));
  },
  slowDown: (_, tab, pick) => ((tab.slow = pick % 2 === 0), tab.settle()),
  wait: (_, tab) => (mock.timers.tick(1000), tab.settle()),
  reply: (_, tab, pick) => tab.replies.splice(pick % 2 ? -1 : 0, 1)[0]?.(),
};

function checkInvariants(world, seen) {
  for (const { workspace, verdict, engine, slow } of world.tabs) {
    const { question } = workspace;
    if (verdict.result) assert.deepEqual(verdict.result, question, "an answer is for the question on screen");
    if (question && !slow) assert.ok(workspace.inStep, "the ring plays the question");
    if (workspace.inStep) assert.deepEqual(questionOf(engine.scenario, question.activation), asRead(question));
    seen[verdict.result ? "answers" : question ? "waits" : "mistakes"]++;
  }
  const kept = world.tabs[0].drafts.store.all.map(({ question }) => wording(question));
  for (const text of world.owed) assert.ok(kept.includes(text), `this text is lost:\n${text}`);
  seen.texts += world.owed.size;
}

test("no typed text is lost, and no answer is shown for another question", async () => {
  mock.timers.enable({ apis: ["Date", "setTimeout"], now: 1e12 });
  const names = [
    ...Object.keys(ACTIONS),
    "type",
    "type",
    "undo",
    "chooseDraft",
    "wait",
    "wait",
    "reply",
    "reply",
    "reply",
  ];
  const step = fc.tuple(fc.constantFrom(...names), fc.nat(1), fc.nat(11));
  const seen = { answers: 0, waits: 0, mistakes: 0, texts: 0 };
  const property = fc.asyncProperty(fc.array(step, { maxLength: 40, size: "max" }), async (steps) => {
    const world = new World();
    for (const [name, tab, pick] of steps) {
      mock.timers.tick(10);
      ACTIONS[name](world, world.tabs[tab], pick);
      await setImmediate();
      checkInvariants(world, seen);
    }
  });
  await fc.assert(property, { seed: 2009, numRuns: 60 });
  for (const [what, times] of Object.entries(seen)) assert.ok(times > 100, `the runs met only ${times} ${what}`);
});
