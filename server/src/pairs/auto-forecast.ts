import {
  nextAutoValue,
  NO_HISTORY,
  rememberValue,
  type AutoHistory,
  type AutoStyle,
  type PythonVersion,
} from "@enumlens/runtime/rules";
import type { EnumModel, Member } from "../model/enum-model.js";

/** The values that members are given and compared by here. */
export type Plain = bigint | string;

export const plainValue = ({ value }: Member): Plain | undefined => value?.integer ?? value?.text;

/** Whether user code stands between what a member is assigned and the value that it gets. */
export function hasConstructor({ attributes, dataType }: EnumModel): boolean {
  const plainType = dataType === undefined || dataType === "int" || dataType === "str";
  return !plainType || attributes.has("__new__") || attributes.has("__init__");
}

/** A native enum counts on from the last value, as Python 3.9 does. */
const LIKE_NATIVE: readonly PythonVersion[] = [9];

/** What `auto()` would give at each place in an enum, so that an edit can be shown to change no value. */
export class AutoForecast {
  /** The history before the member of each index, and after the last. */
  private readonly histories = [NO_HISTORY];
  private readonly style: AutoStyle;
  private readonly isReliable: boolean;
  private readonly lastAuto: number;

  constructor(
    private readonly model: EnumModel,
    private readonly versions: readonly PythonVersion[],
  ) {
    const { members, form, ancestors, isFlag } = model;
    if (form === "native") this.versions = LIKE_NATIVE;
    this.style = ancestors.includes("enum.StrEnum") ? "name" : isFlag && form !== "native" ? "bit" : "count";
    this.lastAuto = members.findLastIndex(({ spelling }) => spelling === "auto");
    for (const [index, member] of members.entries())
      this.histories.push(remember(this.historyAt(index), operandOf(member)));
    this.isReliable =
      !model.opaque && !hasConstructor(model) && !model.attributes.has("_generate_next_value_");
    this.isReliable &&= members.every(
      (member, index) => member.spelling !== "auto" || this.gives(index, member),
    );
  }

  /** What a member of this name would get after `count` members, if all targeted versions agree on it. */
  valueAt(count: number, name: string, history = this.historyAt(count)): Plain | undefined {
    if (!this.isReliable) return undefined;
    const { form, members } = this.model;
    // Only the functional form has a `start`, and its first member shows it.
    const start =
      form === "native" ? 0n : ((form === "functional" ? members[0]?.value?.integer : undefined) ?? 1n);
    const [first, ...others] = this.versions.map((version) =>
      nextAutoValue(this.style, name, start, count, history, version),
    );
    const isPlain = typeof first === "bigint" || typeof first === "string";
    return isPlain && others.every((other) => other === first) ? first : undefined;
  }

  /** Whether `auto()` in the place of this member would give it the value that it has. */
  gives(index: number, member: Member): boolean {
    const value = this.valueAt(index, member.name);
    return value !== undefined && value === plainValue(member) && member.value?.type !== "bool";
  }

  /** Whether a new member after the first `count` leaves every later `auto()` as it is. */
  allowsInsertion(count: number, value: Plain): boolean {
    if (count > this.lastAuto) return true;
    let [at, history] = [count, remember(this.historyAt(count), value)];
    const next = this.model.members[count];
    if (next && next.spelling !== "auto") [at, history] = [count + 1, remember(history, operandOf(next))];
    const expected = this.valueAt(at, "next");
    return expected !== undefined && expected === this.valueAt(at, "next", history);
  }

  private historyAt(count: number): AutoHistory {
    return this.histories[count] ?? NO_HISTORY;
  }
}

/** `auto()` sees what was assigned, before the data type converts it. */
function operandOf(member: Member): Plain | undefined {
  const converted =
    member.spelling !== "auto" && member.assigned && member.assigned.type !== member.value?.type;
  return converted && member.spelling !== "member" ? undefined : plainValue(member);
}

function remember(history: AutoHistory, value: Plain | undefined): AutoHistory {
  return rememberValue(history, typeof value === "string" ? "other" : value);
}
