/** Names that lead to one another. */
interface Cycle {
  /** How many of them are being followed. */
  visits: number;
}

/** A name in a cycle. What it gives depends on where the cycle is entered, so its answer holds only from outside. */
class Cyclic<Answer> {
  fromOutside: { readonly answer: Answer | undefined } | undefined;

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
  ) {}
}

/** What one scope has answered, by name. */
export type Answers<Answer> = Map<string, Answer | Visit<Answer> | Cyclic<Answer> | undefined>;

interface Rules<Answer> {
  readonly maxDepth: number;
  readonly tooDeep: Answer | undefined;
  /** Such an answer holds only until the outermost question has its own. */
  isFleeting?(answer: Answer): boolean;
}

/** Follows names from scope to scope. An answer does not depend on what was asked before, once its cycle is seen whole. */
export class Inquiry<Answer> {
  private depth = 0;
  private readonly visits: Visit<Answer>[] = [];
  /** The index of the innermost visit, and of the earliest one that it has led back to. */
  private current = -1;
  private earliest = Infinity;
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
      return known.answer;
    }
    const cyclic = known instanceof Cyclic ? known : undefined;
    if (cyclic?.fromOutside && cyclic.cycle.visits === 0) return cyclic.fromOutside.answer;
    if (!(known instanceof Cyclic) && (known !== undefined || answers.has(name))) return known;
    if (this.depth >= this.rules.maxDepth) return this.rules.tooDeep;
    return this.visit(new Visit(answers, name, this.visits.length, cyclic), follow);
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
    if (answer !== undefined && this.rules.isFleeting?.(answer)) this.fleeting.push(entry);
    if (this.visits.length === entry.index + 1 && !entry.known) {
      entry.answers.set(entry.name, answer);
      this.visits.pop();
      return;
    }
    const members = this.visits.splice(entry.index);
    // If none of them gives anything, that is so from wherever it is asked.
    if (members.every((member) => member.answer === undefined)) {
      for (const { answers, name } of members) answers.set(name, undefined);
      return;
    }
    const cycle = entry.known?.cycle ?? { visits: 0 };
    for (const member of members) {
      const cyclic = member.known ?? new Cyclic<Answer>(cycle);
      cyclic.cycle = cycle;
      if (member === entry) cyclic.fromOutside = { answer };
      member.answers.set(member.name, cyclic);
    }
  }

  private dropFleeting(): void {
    for (const { answers, name } of this.fleeting.splice(0)) {
      const known = answers.get(name);
      if (known instanceof Cyclic) known.fromOutside = undefined;
      else answers.delete(name);
    }
  }
}
