import AxeBuilder from "@axe-core/playwright";

async function found(page, parts, options) {
  // What is spared is a second tab, which only frames need, and a list of each node that passes.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"], ...options });
  for (const part of parts) axe.include(part);
  const { violations } = await axe.analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** What axe finds wrong with the page, or with the parts of it that the selectors name. */
export const violations = (page, ...parts) => found(page, parts, {});

/** The same, by the only rules that a change of theme can break. */
export const poorContrasts = (page, ...parts) =>
  found(page, parts, { runOnly: ["color-contrast", "link-in-text-block"] });
