import { UNKNOWN, type PyValue } from "../data/value.js";
import { EnumClass } from "../enums/enum-class.js";
import { getAttribute } from "../evaluate/attributes.js";
import { hintsOf, unknown } from "../evaluate/unknown.js";
import type { RunningModule } from "../modules/running-module.js";
import { ownerOf } from "../modules/source-module.js";
import { wordsIn } from "../modules/words.js";
import type { Expression, Statement } from "../syntax/ast.js";
import type { StaticScope } from "./static-scope.js";

const CLASS_RECEIVERS = new Set(["__new__", "__init_subclass__", "__class_getitem__"]);

export function someMemberOf(type: EnumClass): PyValue {
  return unknown({ nature: "data", memberOf: type });
}

/** An annotation may name what is defined later, or only for type checkers. */
function typeNamed(annotation: Expression, at: Statement, module: RunningModule): PyValue {
  if (annotation.kind === "attribute") {
    const owner = typeNamed(annotation.object, at, module);
    return (
      module.within(at, ({ evaluation }) => getAttribute(owner, annotation.name.name, evaluation)) ?? UNKNOWN
    );
  }
  if (annotation.kind !== "name") return UNKNOWN;
  const innermost = module.scopeOf(ownerOf(at));
  for (let scope: StaticScope | undefined = innermost; scope; scope = scope.parent) {
    const value =
      scope.owner?.keyword === "class" && scope !== innermost ? undefined : scope.declared(annotation.name);
    if (value) return value;
    if (module.source.bindingsOf(scope.owner).bindersOf(annotation.name).length > 0) break;
  }
  return module.valueOf(annotation, at);
}

/** The enum that an annotation names. With `optional`, `None` may be allowed beside it. */
export function enumNamedBy(
  annotation: Expression,
  at: Statement,
  module: RunningModule,
  optional = false,
): EnumClass | undefined {
  const inside = (inner: Expression | undefined): EnumClass | undefined =>
    inner && enumNamedBy(inner, at, module, optional);
  switch (annotation.kind) {
    case "str":
      return inside(module.source.project.parser.expression(annotation.value, annotation.start + 1));
    case "group":
      return inside(annotation.inner);
    case "binary": {
      const options = [annotation.left, annotation.right].filter((option) => option.kind !== "constant");
      return optional && annotation.operator === "|" && options.length === 1 ? inside(options[0]) : undefined;
    }
    case "subscript": {
      const { name } = hintsOf(typeNamed(annotation.object, at, module));
      const { index } = annotation;
      if (name === "typing.Annotated" && index.kind === "tuple") return inside(index.items[0]);
      return name === "typing.Final" || (optional && name === "typing.Optional") ? inside(index) : undefined;
    }
    default: {
      const type = typeNamed(annotation, at, module);
      return type instanceof EnumClass ? type : undefined;
    }
  }
}

/** Only an enum with members is the exact type of what it annotates: a base stands for any of its subclasses. */
export function annotatedValue(
  annotation: Expression,
  at: Statement,
  module: RunningModule,
): PyValue | undefined {
  const type = enumNamedBy(annotation, at, module);
  return type?.hasMembers ? someMemberOf(type) : undefined;
}

/** What `self` or `cls` is in a method of an enum with members. */
function receiverOf(method: Statement, module: RunningModule): PyValue | undefined {
  const owner = ownerOf(method);
  if (owner?.keyword !== "class" || method.name === "_generate_next_value_") return undefined;
  // A function that the class body itself calls is given anything.
  const mentions = module.source.statementsMentioning(method.name ?? "");
  if (mentions.some((statement) => statement.keyword === "simple" && ownerOf(statement) === owner))
    return undefined;
  const decorators = method.decorators.map((decorator) => module.source.headerOf(decorator)).join();
  const isClassMethod = decorators.includes("classmethod") || CLASS_RECEIVERS.has(method.name ?? "");
  if (!isClassMethod && /static|class|[Mm]ember/.test(decorators)) return undefined;
  const type = module.resultOf(owner).created.find((made) => made.declaration?.statement === owner);
  if (!type?.hasMembers) return undefined;
  return isClassMethod ? type : someMemberOf(type);
}

/** What a parameter holds when its function starts; undefined when there is none of that name. */
export function parameterValue(
  name: string,
  definition: Statement,
  module: RunningModule,
): PyValue | undefined {
  if (!wordsIn(module.source.headerOf(definition)).includes(name)) return undefined;
  const { syntax } = definition;
  if (syntax.kind !== "def") return UNKNOWN;
  const parameter = syntax.parameters.find((each) => each.name.name === name);
  if (!parameter) return undefined;
  if (parameter.kind === "rest" || parameter.kind === "keywords") return UNKNOWN;
  const isReceiver = parameter === syntax.parameters[0] && parameter.kind !== "keyword-only";
  const receiver = isReceiver ? receiverOf(definition, module) : undefined;
  return (
    receiver ?? (parameter.annotation && annotatedValue(parameter.annotation, definition, module)) ?? UNKNOWN
  );
}
