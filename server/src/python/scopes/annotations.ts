import { createAttachment, memoize } from "../../model/attachment.js";
import { UNKNOWN, type PyValue } from "../data/value.js";
import { EnumClass } from "../enums/enum-class.js";
import { getAttribute } from "../evaluate/attributes.js";
import { hintsOf, unknown } from "../evaluate/unknown.js";
import type { RunningModule } from "../modules/running-module.js";
import { cached } from "../modules/source-module.js";
import { wordsIn } from "../modules/words.js";
import type { Expression, Parameter, Statement } from "../syntax/ast.js";
import { ownerOf } from "../syntax/walk.js";
import { isTypeParameter } from "./inner-scopes.js";
import type { StaticScope } from "./static-scope.js";

const CLASS_RECEIVERS = new Set(["__new__", "__init_subclass__", "__class_getitem__"]);

export function someMemberOf(type: EnumClass, byAnnotation = false): PyValue {
  return unknown({ nature: "data", memberOf: type, byAnnotation });
}

/** An annotation may name what is defined later, or only for type checkers. */
function typeNamed(annotation: Expression, at: Statement, module: RunningModule): PyValue {
  if (annotation.kind === "attribute") {
    const owner = typeNamed(annotation.object, at, module);
    return (
      module.within(at, ({ evaluation }) => getAttribute(owner, annotation.name.name, evaluation)) ?? UNKNOWN
    );
  }
  if (annotation.kind !== "name" || isTypeParameter(annotation.name, at, module.source)) return UNKNOWN;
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
  // What holds for every member of an optional enum is worth saying too: `None` raises or differs just the same.
  const type = enumNamedBy(annotation, at, module, true);
  return type?.hasMembers ? someMemberOf(type, true) : undefined;
}

export function parameterNamed(name: string, { syntax }: Statement): Parameter | undefined {
  return syntax.kind === "def"
    ? syntax.parameters.find((parameter) => parameter.name.name === name)
    : undefined;
}

const calledInBody = createAttachment<Statement, ReadonlySet<string>>();

function namesCalledIn({ body }: Statement, text: string): Set<string> {
  const own = body.filter((statement) => statement.name === undefined && statement.keyword !== "string");
  const first = body.find((statement) => statement.keyword === "def")?.start ?? 0;
  return new Set(own.flatMap(({ start, end }) => (start > first ? wordsIn(text.slice(start, end)) : [])));
}

/** Whether a parameter is a method's `self` or `cls`. */
export function receiverRoleOf(
  parameter: Parameter,
  method: Statement,
  { source }: RunningModule,
): "instance" | "class" | undefined {
  const [owner, { syntax, name = "" }] = [ownerOf(method), method];
  const isFirst =
    syntax.kind === "def" && parameter === syntax.parameters[0] && parameter.kind !== "keyword-only";
  if (!isFirst || owner?.keyword !== "class" || name === "_generate_next_value_") return undefined;
  // A function that the class body itself calls is given anything.
  if (cached(calledInBody, owner, () => namesCalledIn(owner, source.text)).has(name)) return undefined;
  const decorators = method.decorators.map((decorator) => source.headerOf(decorator)).join();
  if (decorators.includes("classmethod") || CLASS_RECEIVERS.has(name)) return "class";
  // Without its decorator, this hook is given the value alone.
  if (name === "_missing_") return undefined;
  // `def parse(text):` that lacks its `@staticmethod` works all the same, when it is called on the class.
  const takesMember =
    parameter.name.name === "self" || name.startsWith("__") || decorators.includes("property");
  return takesMember && !/static|class|[Mm]ember/.test(decorators) ? "instance" : undefined;
}

/** What `self` or `cls` is in a method of an enum with members. */
function receiverOf(parameter: Parameter, method: Statement, module: RunningModule): PyValue | undefined {
  const [owner, role] = [ownerOf(method), receiverRoleOf(parameter, method, module)];
  const type =
    owner && role && module.resultOf(owner).created.find((made) => made.declaration?.statement === owner);
  if (!type?.hasMembers) return undefined;
  return role === "class" ? type : someMemberOf(type);
}

const wordsOfHeader = memoize(
  (definition: Statement, { source }: RunningModule) => new Set(wordsIn(source.headerOf(definition))),
);

/** What a parameter holds when its function starts; undefined when there is none of that name. */
export function parameterValue(
  name: string,
  definition: Statement,
  module: RunningModule,
): PyValue | undefined {
  if (!wordsOfHeader(definition, module).has(name)) return undefined;
  if (definition.syntax.kind !== "def") return UNKNOWN;
  const parameter = parameterNamed(name, definition);
  if (!parameter) return undefined;
  if (parameter.kind === "rest" || parameter.kind === "keywords") return UNKNOWN;
  const { annotation } = parameter;
  return (
    receiverOf(parameter, definition, module) ??
    (annotation && annotatedValue(annotation, definition, module)) ??
    UNKNOWN
  );
}
