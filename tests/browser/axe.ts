import AxeBuilder from "@axe-core/playwright";

/** What axe finds wrong with the page, or with the parts of it that the selectors name. */
export async function violations(page, ...parts) {
  // Every rule runs. What is spared is a second tab, which only frames need, and a list of each node that passes.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  for (const part of parts) axe.include(part);
  const found = await axe.analyze();
  return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
