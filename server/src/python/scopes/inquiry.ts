/** How often the names of a cycle may lead back to one another. */
const MOST_RETURNS = 5000;

/** Names that lead to one another. */
interface Cycle {
  /** How many of them are being followed. */
  visits: number;
}

interface Settled<Answer> {
  readonly answer: Answer | undefined;
}

/** A name in a cycle. What it gives depends on where the cycle is entered, so its answer holds only from outside. */
class Cyclic<Answer> {
  fromOutside: Settled<Answer> | undefined;

  constructor(public cycle: Cycle) {}
}

/** A name that is being followed, or whose answer rests on one that is. Until it has an answer, there is nothing. */
class Visit<Answer> {
  answer: Answer | undefined;

  constructor(
    readonly answers: Answers<Answer>,
    readonly name: string,
    readonly index: number,
    readonly known: Cyclic<Answer> | undefined,
    readonly returnsBefore: number,
  ) {}
}

/** What one scope has answered, by name. */
export type Answers<Answer> = Map<string, Answer | Visit<Answer> | Cyclic<Answer> | undefined>;

interface Rules<Answer> {
  readonly maxDepth: number;
  /** The answer past that depth, and for a cycle with too many links. */
  readonly tooHard: Answer | undefined;
  /** Such an answer holds only until the outermost question has its own. */
  isFleeting?(answer: Answer): boolean;
  /** An answer that may stand for both. With it, scopes that pass a name around all get one answer. */
  readonly merge?: (first: Answer | undefined, second: Answer | undefined) => Answer | undefined;
}

/** Follows names from scope to scope. An answer does not depend on what was asked before, once its cycle is seen whole. */
export class Inquiry<Answer> {
  private depth = 0;
  private readonly visits: Visit<Answer>[] = [];
  /** The index of the innermost visit, and of the earliest one that it has led back to. */
  private current = -1;
  private earliest = Infinity;
  /** How often the open visits have led back to one of them. */
  private returns = 0;
  private readonly fleeting: Visit<Answer>[] = [];

  constructor(private readonly rules: Rules<Answer>) {}

  /** Whether the name that is being followed has led back to itself. */
  get isInCycle(): boolean {
    return this.earliest <= this.current;
  }

  ask(answers: Answers<Answer>, name: string, follow: () => Answer | undefined): Answer | undefined {
    const known = answers.get(name);
    if (known instanceof Visit) {
      this.earliest = Math.min(this.earliest, known.index);
      this.returns++;
      return known.answer;
    }
    const cyclic = known instanceof Cyclic ? known : undefined;
    if (cyclic?.fromOutside && cyclic.cycle.visits === 0) return cyclic.fromOutside.answer;
    if (!(known instanceof Cyclic) && (known !== undefined || answers.has(name))) return known;
    if (this.depth >= this.rules.maxDepth) return this.rules.tooHard;
    return this.visit(new Visit(answers, name, this.visits.length, cyclic, this.returns), follow);
  }

  private visit(visit: Visit<Answer>, follow: () => Answer | undefined): Answer | undefined {
    const { current, earliest } = this;
    const cycle = visit.known?.cycle;
    visit.answers.set(visit.name, visit);
    this.visits.push(visit);
    this.current = visit.index;
    this.earliest = Infinity;
    this.depth++;
    if (cycle) cycle.visits++;
    try {
      visit.answer = follow();
      if (this.earliest >= visit.index) this.settle(visit);
      return visit.answer;
    } catch (error) {
      for (const { answers, name } of this.visits.splice(visit.index)) answers.delete(name);
      throw error;
    } finally {
      if (cycle) cycle.visits--;
      this.current = current;
      this.earliest = this.earliest < visit.index ? Math.min(earliest, this.earliest) : earliest;
      if (--this.depth === 0 && this.fleeting.length > 0) this.dropFleeting();
    }
  }

  /** Ends a visit that rests on no earlier one, along with all that have led back to it. */
  private settle(entry: Visit<Answer>): void {
    const { answer } = entry;
    const returns = this.returns - entry.returnsBefore;
    this.returns = entry.returnsBefore;
    const isFleeting = answer !== undefined && this.rules.isFleeting?.(answer);
    if (this.visits.length === entry.index + 1 && !entry.known) {
      if (isFleeting) this.fleeting.push(entry);
      entry.answers.set(entry.name, answer);
      this.visits.pop();
      return;
    }
    const members = this.visits.splice(entry.index);
    const common = this.commonAnswerOf(members, returns);
    if (common) {
      entry.answer = common.answer;
      for (const { answers, name } of members) answers.set(name, common.answer);
      return;
    }
    if (isFleeting) this.fleeting.push(entry);
    const cycle = entry.known?.cycle ?? { visits: 0 };
    for (const member of members) {
      const cyclic = member.known ?? new Cyclic<Answer>(cycle);
      cyclic.cycle = cycle;
      if (member === entry) cyclic.fromOutside = { answer };
      member.answers.set(member.name, cyclic);
    }
  }

  /** What all the names of a cycle give from wherever they are asked, if that can be said. */
  private commonAnswerOf(members: readonly Visit<Answer>[], returns: number): Settled<Answer> | undefined {
    const { rules } = this;
    const answers = members.map(({ answer }) => answer);
    if (answers.every((answer) => answer === undefined)) return { answer: undefined };
    if (rules.merge && members.every(({ name }) => name === members[0]?.name))
      return { answer: answers.reduce(rules.merge) };
    // Following it anew from each way in would take minutes.
    return returns > MOST_RETURNS ? { answer: rules.tooHard } : undefined;
  }

  private dropFleeting(): void {
    for (const { answers, name } of this.fleeting.splice(0)) {
      const known = answers.get(name);
      if (known instanceof Cyclic) known.fromOutside = undefined;
      else answers.delete(name);
    }
  }
}
