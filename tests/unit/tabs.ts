// The workbench without a browser: the real engine and the real state, with a ring that draws nothing.
import { readFileSync } from "node:fs";
import { Engine, initSync } from "../../pkg/core/ring_explorer.js";
import { Link } from "../../www/page/link.ts";
import { Answer } from "../../www/state/answer.ts";
import { DraftStore } from "../../www/state/draft-store.ts";
import { ACTIVATING, withActivation } from "../../www/state/question.ts";
import { keepHistory, lastOpen, resume } from "../../www/state/resume.ts";
import { Area } from "../../www/state/storage.ts";

export const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

initSync({ module: readFileSync(new URL("../../pkg/core/ring_explorer_bg.wasm", import.meta.url)) });

export const programOf = (name) =>
  name === "custom" ? "" : read(`programs/${name === "repaired" ? "report" : name}.rules`);
const STOCK = { programOf, isExample: () => false };

/** As much of the browser's Storage as is used. While it is `full`, it refuses to store. */
export class Memory extends Map {
  full = false;
  get length() {
    return this.size;
  }
  key = (at) => [...this.keys()][at];
  getItem = (key) => this.get(key) ?? null;
  removeItem = (key) => this.delete(key);
  setItem(key, value) {
    if (this.full) throw new Error("full");
    this.set(key, value);
  }
}

export const memoryWith = (values) =>
  new Memory(Object.entries(values).map(([key, value]) => [key, JSON.stringify(value)]));

export class Tab {
  /** A slow ring leaves its work here, until `settle`. */
  slow = false;
  #postponed;
  #session;
  #storages;

  constructor(local, link = "", session = new Memory()) {
    this.#session = session;
    this.#storages = { shared: new Area(() => local), thisTab: new Area(() => this.#session) };
    this.#load(link, link !== "");
  }

  get drafts() {
    return this.workspace.drafts;
  }

  /** What the address holds. */
  get link() {
    return withActivation(this.engine.link, this.drafts.question);
  }

  #load(address, byLink) {
    const link = address || (lastOpen(this.#storages)?.link ?? "protocol=report&seed=7");
    this.engine?.free();
    const engine = (this.engine = new Engine());
    engine.configure(link);
    this.#postponed = undefined;
    const ring = {
      get shown() {
        return { scenario: engine.scenario, state: engine.state, link: engine.link, playing: false };
      },
      show: (fields, { notice }) => ([this.notice] = [notice, engine.configure(fields)]),
      whenFree: (work) => (this.slow ? (this.#postponed = work) : work()),
    };
    const arrival = { byLink, activating: new Link(link).others.get(ACTIVATING) };
    this.workspace = resume(ring, new DraftStore(this.#storages.shared), STOCK, this.#storages, arrival);

    // A verdict stands for every answer. It is its own question, and arrives when the test says so.
    this.replies = [];
    const verdict = (this.verdict = new Answer(
      () => undefined,
      () => undefined,
    ));
    const work = (question) => new Promise((resolve) => this.replies.push(() => resolve(question)));
    this.workspace.listen(() => verdict.follow(this.workspace.question, work));
    verdict.follow(this.workspace.question, work);
  }

  settle() {
    this.#postponed?.();
  }

  reload() {
    keepHistory(this.drafts, this.#storages.thisTab);
    this.#load(this.link, false);
  }

  /** As by Open a link, or by Back. */
  visit(link) {
    this.engine.configure(link);
    this.workspace.ringChanged({ activating: new Link(link).others.get(ACTIVATING) });
  }

  /** Activates one robot by hand, and tells whether that could be done. */
  act(robot) {
    const done = ["c", "a", "s"].some((deed) => {
      try {
        return this.engine.act(`${robot}${deed}`);
      } catch {
        return false;
      }
    });
    if (done) this.workspace.ringChanged();
    return done;
  }
}
