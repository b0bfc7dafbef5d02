import type { EnumModel } from "../../model/enum-model.js";
import type { Subject } from "../../model/subject.js";
import type { RunningModule } from "../modules/running-module.js";
import { ownSubmodule } from "../modules/submodules.js";
import { parameterNamed, receiverRoleOf } from "../scopes/annotations.js";
import { hiddenBindingsOf } from "../scopes/hidden-bindings.js";
import { isTypeParameter } from "../scopes/inner-scopes.js";
import type { Statement } from "../syntax/ast.js";
import { ownerOf } from "../syntax/walk.js";

/** The function that has a name as a parameter, `"module"` when no scope around binds it, else undefined. */
function scopeOfName(
  name: string,
  at: Statement,
  { source }: RunningModule,
): Statement | "module" | undefined {
  if (source.declares("global", name) || source.declares("nonlocal", name)) return undefined;
  for (let owner = ownerOf(at); owner; owner = ownerOf(owner)) {
    if (source.bindingsOf(owner).candidatesFor(name).length > 0) return undefined;
    if (owner.keyword === "def" && (owner.syntax.kind !== "def" || parameterNamed(name, owner))) return owner;
  }
  return "module";
}

function recalledClass(name: string, at: Statement, module: RunningModule): EnumModel | undefined {
  const index = module.source.bindingsOf(undefined);
  const [binder, other] = index.bindersOf(name);
  if (hiddenBindingsOf(module.source).maySpell(name, undefined) || ownSubmodule(name, module.source))
    return undefined;
  if (binder?.name !== name || other || index.starImports.some((star) => star.start > binder.start))
    return undefined;
  return binder.end <= at.start || ownerOf(at)?.keyword === "def" ? module.memory.recall(binder) : undefined;
}

function recalledParameter(name: string, definition: Statement, module: RunningModule): Subject | undefined {
  const parameter = parameterNamed(name, definition);
  if (!parameter || parameter.kind === "rest" || parameter.kind === "keywords") return undefined;
  const owner = ownerOf(definition);
  const role = receiverRoleOf(parameter, definition, module);
  const annotated = parameter.annotation?.kind === "name" ? parameter.annotation.name : undefined;
  const byAnnotation =
    !role &&
    annotated !== undefined &&
    !isTypeParameter(annotated, definition, module.source) &&
    scopeOfName(annotated, definition, module) === "module";
  const model = byAnnotation
    ? recalledClass(annotated, definition, module)
    : role && owner && module.memory.recall(owner);
  const hasMembers = model?.complete && model.members.some((member) => member.canonical);
  if (!model || !hasMembers) return undefined;
  return role === "class" ? { kind: "enum", model } : { kind: "instance", model, byAnnotation };
}

/** What a name plainly stands for, if that is an enum carried over from before an edit. It spares running the class. */
export function recalledSubject(name: string, at: Statement, module: RunningModule): Subject | undefined {
  const scope = module.memory.isEmpty ? undefined : scopeOfName(name, at, module);
  if (scope !== "module") return scope && recalledParameter(name, scope, module);
  const model = recalledClass(name, at, module);
  return model && { kind: "enum", model };
}
