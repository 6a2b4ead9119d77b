import type * as Kernel from "../kernel.ts";
import type * as Surface from "../surface.ts";
import { desugarExpression, testedBy } from "./expressions.ts";
import { constant, guard, local, narrowing, test } from "./forms.ts";
import { desugarType } from "./types.ts";

export function desugarConditions(conditions: readonly Surface.Condition[]): Kernel.Clause[] {
  return conditions.flatMap(desugarCondition);
}

function desugarCondition(condition: Surface.Condition): Kernel.Clause[] {
  const origin = condition;
  const ticks: Kernel.Clause[] = [];
  if (condition.kind === "boolean-condition") return [guard(desugarExpression(condition.operand))];
  if (condition.kind === "bound-condition") {
    const [bound, subject] = [desugarType(condition.bound, ticks), desugarType(condition.subject, ticks)];
    return [...ticks, guard({ kind: "below", origin, relation: condition.relation, bound, subject })];
  }
  const tested =
    condition.kind === "is-condition"
      ? desugarType(condition.type, ticks)
      : testedBy(condition.kind === "exists-condition" ? "exists" : "nonempty", origin);
  // `is T x = e` is `value x = e`, and then `is T x`.
  const binding = condition.value ? [constant(condition.name, desugarExpression(condition.value), origin)] : [];
  return [
    ...ticks,
    ...binding,
    narrowing(test(local(condition.name, origin), tested, "written", origin), !condition.negated),
  ];
}
