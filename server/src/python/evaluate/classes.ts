import { forget, Raised, UNKNOWABLE, type PyValue } from "../data/value.js";
import { buildEnumClass } from "../enums/class-statement.js";
import { isEnumMetaclass } from "../enums/metaclass.js";
import { exportsOf } from "../scopes/scope-exports.js";
import type { Argument, Statement } from "../syntax/ast.js";
import { evaluateArguments } from "./calls.js";
import type { Frame } from "./frame.js";
import { BasesWithMetaclass } from "./library/external.js";
import { classOfBase } from "./library/foreign-classes.js";
import { makeTypedNamedTuple } from "./library/named-tuples.js";
import { Variables } from "./namespace.js";
import { OBJECT } from "./objects/builtin-classes.js";
import { bodyOf, linearize, PyClass, type ClassBody } from "./objects/class.js";
import { runClassBody } from "./statements.js";

/** Every lookup goes through all of them. Real classes have a few dozen at most. */
const MAX_ANCESTORS = 200;

export interface WrittenBase {
  readonly base: PyClass;
  readonly written: Argument | undefined;
}

/** What stands in the parentheses of a class statement. */
export interface ClassHeader {
  readonly name: string;
  /** Without `object`, unless it stands where it may not. */
  readonly bases: readonly WrittenBase[];
  /** The most derived one. */
  readonly metaclass: PyClass | undefined;
  /** The metaclasses have no common subclass among them. */
  readonly metaclassConflict: boolean;
  readonly keywords: ReadonlyMap<string, PyValue>;
}

function countAncestors(bases: readonly WrittenBase[]): number {
  const [first, second] = bases;
  if (!second) return first?.base.lineage.length ?? 0;
  return new Set(bases.flatMap(({ base }) => base.lineage)).size;
}

export function classHeader(
  name: string,
  bases: readonly WrittenBase[],
  keywords = new Map<string, PyValue>(),
): ClassHeader {
  if (countAncestors(bases) > MAX_ANCESTORS) throw UNKNOWABLE;
  const declared = keywords.get("metaclass");
  keywords.delete("metaclass");
  const metaclasses = [
    ...(declared ? [classOfBase(declared)] : []),
    ...bases.flatMap(({ base }) => base.metaclass ?? []),
  ];
  const derived = metaclasses.find((metaclass) => metaclasses.every((other) => metaclass.inherits(other)));
  const unknownOne = metaclasses.find((metaclass) =>
    metaclass.lineage.some((ancestor) => ancestor.isForeign),
  );
  return {
    name,
    bases: bases.filter(
      ({ base }, index) =>
        base !== OBJECT || bases.some((other, at) => at !== index && (at > index || other.base.isEnum)),
    ),
    metaclass: derived ?? unknownOne ?? metaclasses.find(isEnumMetaclass),
    metaclassConflict: metaclasses.length > 0 && !derived && !unknownOne,
    keywords,
  };
}

function readHeader(name: string, args: readonly Argument[], frame: Frame): ClassHeader {
  const keywords = new Map<string, PyValue>();
  const bases = args.flatMap((written) => {
    const { positional, keywords: given = [] } = evaluateArguments([written], frame);
    for (const [keyword, value] of given) keywords.set(keyword, value);
    const values = positional.flatMap((value) => {
      if (!(value instanceof BasesWithMetaclass)) return value;
      keywords.set("metaclass", value.metaclass);
      return value.bases;
    });
    return values.map((value) => ({ base: classOfBase(value), written }));
  });
  return classHeader(name, bases, keywords);
}

/** The class that a class statement makes, before its decorators. */
export function buildClass(statement: Statement, frame: Frame): PyValue {
  const { syntax } = statement;
  if (syntax.kind !== "class") throw UNKNOWABLE;
  const header = readHeader(syntax.name.name, syntax.args, frame);
  const bases = header.bases.map(({ base }) => base);
  if (bases.some((base) => base.isEnum)) return buildEnumClass(header, statement, frame);
  frame.evaluation.dependsOnModule = true;
  const { name, metaclass } = header;
  // A metaclass can make anything of a class body.
  if (metaclass && metaclass.library === undefined) throw UNKNOWABLE;
  const ancestors = linearize(bases);
  if (!ancestors || header.metaclassConflict)
    throw new Raised("TypeError", `the bases of ${name} cannot be combined`);

  const { body, holder } = classBody(statement, name, frame);
  const declaration = { module: frame.module, statement };
  const parts = { name, ancestors, body, metaclass, declaration, evaluation: frame.evaluation };
  const made =
    bases[0]?.qualifiedName === "typing.NamedTuple" ? makeTypedNamedTuple(parts) : new PyClass(parts);
  holder.definedClass = made;
  if (made.definer("__init_subclass__", 1)?.declaration) forget(made);
  return made;
}

/** The body of an ordinary class is evaluated name by name on demand, unless it sees running variables. */
function classBody(
  statement: Statement,
  name: string,
  frame: Frame,
): { body: ClassBody; holder: { definedClass: PyClass | undefined } } {
  if (frame.kind === "root") {
    const scope = frame.module.scopeOf(statement);
    return { body: exportsOf(scope), holder: scope };
  }
  const variables = new Variables();
  const inner = frame.enter("class", frame.evaluation, variables, name);
  runClassBody(statement.body, inner);
  return { body: bodyOf(variables.values), holder: inner };
}
