// The words for what the checker finds on one ring.
import type { Check, Finding, PropertyName } from "../lab/messages.ts";

type Words = [title: string, detail: string];

interface Property {
  holds: Words;
  fails: Words;
  /** What its counterexample is called. */
  failure: string;
  /** Stands for that where colour cannot. */
  mark: string;
  /** Says that it fails on some rings. */
  can: string;
}

export const PROPERTIES: Record<PropertyName, Property> = {
  covers: {
    holds: ["Covers the ring", "No run stops with a node unvisited."],
    fails: ["Does not cover the ring", "Some run stops with a node unvisited."],
    ...{ failure: "A node is missed", mark: "×", can: "A node can be missed" },
  },
  gathers: {
    holds: ["Gathers", "No run stops with the robots apart."],
    fails: ["Does not gather", "Some run stops with the robots apart."],
    ...{ failure: "The robots stop apart", mark: "×", can: "The robots can stop apart" },
  },
  terminates: {
    holds: ["Terminates", "Every fair run stops, with probability 1."],
    fails: ["Does not terminate", "A fair adversary can keep it going for ever."],
    ...{ failure: "A run that never ends", mark: "∞", can: "A run can be endless" },
  },
  exclusive: {
    holds: ["No collision", "No two robots ever share a node or swap along an edge."],
    fails: ["Robots collide", "In some run, two robots share a node or swap along an edge."],
    ...{ failure: "A collision", mark: "!", can: "Robots can collide" },
  },
  patrols: {
    holds: ["Patrols", "Each robot visits every node again and again, with probability 1."],
    fails: ["Does not patrol", "Some run stops, or keeps a robot from a node for ever."],
    ...{ failure: "A robot never returns to a node", mark: "×", can: "A robot can be kept from a node" },
  },
  roams: {
    holds: ["Roams", "Every node is visited again and again, with probability 1."],
    fails: ["Does not roam", "Some run stops, or keeps all the robots from a node for ever."],
    ...{ failure: "A node is never visited again", mark: "×", can: "The robots can be kept from a node" },
  },
};

export interface Told {
  tone: "good" | "bad" | "void";
  title: string;
  detail: string;
  /** The property, if it fails. */
  failed?: PropertyName;
}

function told({ name, holds, vacuous }: Finding, check: Check): Told[] {
  if (holds === null) return [];
  const [title, detail] = PROPERTIES[name][holds ? "holds" : "fails"];
  if (!holds) return [{ tone: "bad", title, detail, failed: name }];
  if (vacuous) return [{ tone: "void", title: "No run stops", detail: "So there is no end to judge." }];
  const caveat = name === "terminates" && check.needs_fairness ? " An unfair one may not." : "";
  return [{ tone: "good", title, detail: detail + caveat }];
}

/** What there is to say. A claim about no start, or about the ends of runs that have none, is not a success. */
export const findingsOf = (check: Check): Told[] =>
  check.works === null
    ? [
        {
          tone: "void",
          title: "No start",
          detail: "No configuration of this ring is one of the protocol’s starts, so nothing is claimed.",
        },
      ]
    : check.properties.flatMap((property) => told(property, check));

export const failuresOf = ({ properties }: Check): PropertyName[] =>
  properties.filter(({ holds }) => holds === false).map(({ name }) => name);

/** The property whose counterexample to show: the one preferred if it fails, else any that does. */
export function failing(check: Check, preferred?: PropertyName): PropertyName | undefined {
  const failures = failuresOf(check);
  return failures.find((name) => name === preferred) ?? failures[0];
}
