// The tree of columns.
import type { SchemaElement } from "hyparquet";
import { checkCount, malformed } from "../columnar/faults.js";

const DEEPEST = 100;

export interface Node {
  element: SchemaElement;
  children: Node[];
  /** How many nodes on the way to it, itself included, can be missing. An entry with a lower level does not have it. */
  definition: number;
  /** How many of those are repeated. An entry with this level goes on with the innermost of them. */
  repetition: number;
  /** The number of its first leaf. */
  leaf: number;
}

/** The outermost columns, from the elements in depth-first order. */
export function treeOf(elements: readonly SchemaElement[]): Node[] {
  let [next, leaves] = [1, 0];
  function childrenOf(
    { num_children: count = 0 }: SchemaElement,
    parent: Pick<Node, "definition" | "repetition">,
    depth: number,
  ): Node[] {
    checkCount(depth, DEEPEST, "a depth");
    return Array.from({ length: checkCount(count, elements.length - next, "a count of columns") }, () => {
      const element = elements[next++];
      if (!element?.repetition_type || typeof element.name !== "string" || !(element.type ?? element.num_children))
        throw malformed("a column of the schema is incomplete");
      const levels = {
        definition: parent.definition + Number(element.repetition_type !== "REQUIRED"),
        repetition: parent.repetition + Number(element.repetition_type === "REPEATED"),
      };
      const leaf = element.num_children ? leaves : leaves++;
      return { element, ...levels, leaf, children: childrenOf(element, levels, depth + 1) };
    });
  }
  return childrenOf(elements[0], { definition: 0, repetition: 0 }, 0);
}

export function leavesOf(node: Node): Node[] {
  return node.children.length === 0 ? [node] : node.children.flatMap(leavesOf);
}

export function nodeAt(nodes: readonly Node[], [name, ...rest]: readonly string[]): Node | undefined {
  const node = nodes.find(({ element }) => element.name === name);
  return node && rest.length > 0 ? nodeAt(node.children, rest) : node;
}

/** The name of its logical type, else of the converted type that older writers give. */
export function annotationOf({ logical_type, converted_type }: SchemaElement): string | undefined {
  return logical_type?.type ?? converted_type;
}
