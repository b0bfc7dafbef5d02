import type { PythonVersion } from "@enumlens/runtime/rules";
import type { EnumModel } from "../model/enum-model.js";
import type { Span } from "../model/source.js";
import type { Subject } from "../model/subject.js";
import { NativeFunction } from "./data/object.js";
import type { PyValue } from "./data/value.js";
import { evaluate } from "./evaluate/expressions.js";
import { BoundMethod, Intrinsic } from "./evaluate/objects/callable.js";
import { PyClass } from "./evaluate/objects/class.js";
import { PyFunction } from "./evaluate/objects/function.js";
import { hintsOf } from "./evaluate/unknown.js";
import { findEnums, mayMakeEnum } from "./models/find-enums.js";
import { modelOf, subjectOfValue } from "./models/python-enum.js";
import { recalledSubject } from "./models/recalled-subjects.js";
import type { RunningModule } from "./modules/running-module.js";
import type { Resolver } from "./resolver.js";
import { enumNamedBy } from "./scopes/annotations.js";
import { isConstant } from "./scopes/constancy.js";
import { isExcused } from "./scopes/excuses.js";
import { guardsOf } from "./scopes/guards.js";
import { mayDifferInside } from "./scopes/inner-scopes.js";
import { isEnumLead } from "./scopes/lead.js";
import { leadOf } from "./scopes/leads.js";
import type { Expression, Statement } from "./syntax/ast.js";

function qualifiedNameOf(value: PyValue): string | undefined {
  if (value instanceof PyClass) return value.library === undefined ? undefined : value.qualifiedName;
  return value instanceof Intrinsic || value instanceof NativeFunction ? value.name : hintsOf(value).name;
}

export class ModuleResolver implements Resolver {
  readonly version: PythonVersion;
  private found: readonly EnumModel[] | undefined;

  constructor(
    private readonly module: RunningModule,
    private readonly enumStatements: () => readonly Statement[] = () => [],
  ) {
    this.version = module.version;
  }

  enums(): readonly EnumModel[] {
    if (!this.found) {
      this.found = findEnums(this.enumStatements(), this.module);
      if (this.found.length > 0) this.module.memory.handOn();
    }
    return this.found;
  }

  enumsOf(statements: readonly Statement[]): readonly EnumModel[] {
    const makers = statements.filter((statement) => mayMakeEnum(statement, this.module.source));
    return findEnums(makers, this.module);
  }

  subjectOf(expression: Expression, at: Statement): Subject | undefined {
    const recalled =
      expression.kind === "name" ? recalledSubject(expression.name, at, this.module) : undefined;
    return (
      recalled ??
      this.module.within(at, (frame) => {
        frame.evaluation.isNaming = true;
        return subjectOfValue(evaluate(expression, frame), frame.evaluation);
      })
    );
  }

  isConstant(expression: Expression, at: Statement): boolean {
    return isConstant(expression, at, this.module);
  }

  mayDifferInside(name: string, at: Statement, runsLater: boolean): boolean {
    return mayDifferInside(name, at, runsLater, this.module);
  }

  annotatedEnum(annotation: Expression, at: Statement, optional = false): EnumModel | undefined {
    const type = enumNamedBy(annotation, at, this.module, optional);
    return type && modelOf(type);
  }

  qualifiedName(expression: Expression, at: Statement): string | undefined {
    return qualifiedNameOf(this.module.valueOf(expression, at));
  }

  functionOf(callee: Expression, at: Statement): ReturnType<Resolver["functionOf"]> {
    const value = this.module.valueOf(callee, at);
    const target =
      value instanceof BoundMethod
        ? value.target
        : value instanceof PyClass && !value.isEnum
          ? value.definer("__init__")?.own("__init__")
          : value;
    if (!(target instanceof PyFunction) || target.isLambda) return undefined;
    const { module } = target.closure;
    return {
      statement: target.statement,
      resolver: module === this.module ? this : new ModuleResolver(module),
      bound: target !== value,
    };
  }

  probe(dottedName: readonly string[], at: Statement): "enum" | "namespace" | undefined {
    const lead = leadOf(dottedName, at, this.module.source);
    return lead && (isEnumLead(lead) ? "enum" : "namespace");
  }

  starNames(): readonly string[] {
    return this.module.source.sketch.starredNames;
  }

  isExcused(at: Statement, part: Span, exception: string): boolean {
    return isExcused(at, exception, this.module) || guardsOf(at, this.module).skip(part);
  }
}
