// Each file of kinds/ is one kind of `<ring-panel>`, under the file's name.
import type { Panel, Surroundings } from "../panel.ts";

type Kind = new (surroundings: Surroundings) => Panel;

const files = import.meta.glob<Kind>("./kinds/*.ts", { import: "default" });

export const FIGURES = new Map(
  Object.entries(files).map(([path, load]) => {
    const kind = path.replace(/^.*\/|\.ts$/g, "");
    return [kind, async () => ({ [`ring-figure-${kind}`]: await load() })];
  }),
);
