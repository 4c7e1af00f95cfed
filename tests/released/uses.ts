// Programs written against the release. Each calls every member, and returns what it was told.

export function useEngine(Engine) {
  const engine = new Engine();
  const told = {};
  told.configure = engine.configure({ v: 1, n: 11, robots: [0, 2, 5, 8], protocol: "printed", seed: 7, step: 2 });
  told.step = engine.step();
  Object.assign(told, { state: engine.state, scenario: engine.scenario, link: engine.link });
  told.lookAhead = engine.lookAhead(1000);
  told.seek = engine.seek(1000);
  told.reset = engine.reset();
  told.load = engine.load("n=9&robots=0-1-2-3&seed=1&step=5&shceduler=worst");
  Object.assign(told, { notices: engine.notices.length, sights: engine.sights(), toss: engine.toss() });
  told.act = engine.act("1c2s");
  told.handOver = engine.handOver("round-robin");
  told.handedOver = [engine.step(), engine.link];
  engine.configure({ link: "n=11&robots=0-2-5-8&protocol=printed&seed=0", script: "loop-0a-3a-2a-1a-end" });
  told.lap = engine.lookAhead(50).lap;
  engine.configure({ n: 4, robots: "0-1-2", rules: new TextEncoder().encode("1110 forward"), seed: 1 });
  told.rules = engine.scenario;
  engine.free();
  return told;
}

/** Runs in a page that has the script. */
export async function useElement() {
  await customElements.whenDefined("ring-explorer");
  const ring = document.createElement("ring-explorer");
  const set = (attributes) => Object.entries(attributes).forEach(([name, value]) => ring.setAttribute(name, value));
  let heard = [];
  for (const type of ["step", "configure", "error"]) {
    ring.addEventListener(type, ({ detail }) => heard.push([type, detail instanceof Error ? "Error" : detail.step]));
  }
  const told = {};
  const note = async (name, action) => {
    const result = await (async () => action())().catch((error) => error instanceof Error && "throws");
    const { state, link, playing } = ring;
    told[name] = { result: result ?? null, step: state.step, link, playing, heard };
    heard = [];
  };
  set({ v: 1, n: 11, robots: "0-2-5-8", protocol: "printed", scheduler: "sequential", seed: 7, step: 2 });
  document.body.append(ring);
  await ring.ready;
  heard = [];
  await note("state", () => ring.state);
  await note("scenario", () => ring.scenario);
  await note("step", () => ring.step());
  await note("reset", () => ring.reset());
  await note("play", () => ring.play());
  await note("pause", () => ring.pause());
  await note("configure", () => ring.configure({ n: 9, robots: [0, 1, 2, 3], seed: 1, step: 1 }));
  await note("configure refuses", () => ring.configure({ n: 2 }));
  await note("open", () => ring.open("n=12&robots=0-3-6-9&seed=7&step=9000"));
  await note("lastStep", () => ring.lastStep);
  await note("open refuses", () => ring.open({ n: 2 }));
  await note("attributes", () => {
    set({ n: 4, robots: "0-1-2", protocol: "custom", rules: "1110f-1200b", script: "0c-end", step: 1 });
    return ring.state;
  });
  await note("link", () => {
    for (const name of ring.getAttributeNames()) ring.removeAttribute(name);
    set({ link: "n=13&robots=0-1-6-7&seed=21", step: 3 });
    return ring.state;
  });
  return told;
}
