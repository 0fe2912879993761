// XS compiles each array pattern to a whole iteration with its clean-up, which is slow and takes a hundred bytes of flash or more.
import type { ProgramNode } from "rollup";

interface Node {
  type: string;
  start: number;
  end: number;
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === "string";

/**
 * Writes the pattern `[a, , b]` as `{ 0: a, 2: b }`. The two mean the same for arrays, and the linter lets firmware take nothing else
 * apart this way. A pattern with a rest stays, and so does one that is assigned to, since a statement cannot begin with a brace.
 */
export function withIndexedPatterns(code: string, program: ProgramNode): string {
  const rewritten = (node: Node, parent?: Node): string => {
    const { elements } = node as Node & { elements: (Node | null)[] };
    const isAssignedTo = parent?.type === "AssignmentExpression";
    if (node.type === "ArrayPattern" && !isAssignedTo && elements.at(-1)?.type !== "RestElement") {
      return `{ ${elements.flatMap((element, index) => (element ? `${index}: ${rewritten(element, node)}` : [])).join(", ")} }`;
    }
    let text = "";
    let copiedTo = node.start;
    const children = Object.values(node).flat().filter(isNode);
    // A shorthand property is its own key and value. The longer of the two comes first, and stands for both.
    for (const child of children.sort((a, b) => a.start - b.start || b.end - a.end)) {
      if (child.start < copiedTo) continue;
      text += code.slice(copiedTo, child.start) + rewritten(child, node);
      copiedTo = child.end;
    }
    return text + code.slice(copiedTo, node.end);
  };
  return rewritten(program);
}
