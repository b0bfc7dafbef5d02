/** A name that is being followed. */
class Pending {
  /** A cycle has led back to it, and was told that there is nothing yet. */
  isAssumed = false;
}

/** What one scope has answered, by name. */
export type Answers<Answer> = Map<string, Answer | Pending | undefined>;

interface Rules<Answer> {
  readonly maxDepth: number;
  readonly tooDeep: Answer | undefined;
  /** Such an answer holds only until the outermost question has its own. */
  isFleeting?(answer: Answer): boolean;
}

/** Follows names from scope to scope. Each is followed once for one outermost question, whatever cycles there are. */
export class Inquiry<Answer> {
  /** It grows whenever a cycle is met. */
  cycles = 0;
  private depth = 0;
  private isAssumptionWrong = false;
  /** The answers since the first cycle. They stand if all that was assumed turns out right. */
  private provisional: [Answers<Answer>, string][] | undefined;
  private readonly fleeting: [Answers<Answer>, string][] = [];

  constructor(private readonly rules: Rules<Answer>) {}

  ask(answers: Answers<Answer>, name: string, follow: () => Answer | undefined): Answer | undefined {
    const known = answers.get(name);
    if (known instanceof Pending) {
      known.isAssumed = true;
      this.cycles++;
      this.provisional ??= [];
      return undefined;
    }
    if (known !== undefined || answers.has(name)) return known;
    if (this.depth >= this.rules.maxDepth) return this.rules.tooDeep;
    const pending = new Pending();
    answers.set(name, pending);
    this.depth++;
    try {
      const answer = follow();
      answers.set(name, answer);
      if (answer !== undefined && pending.isAssumed) this.isAssumptionWrong = true;
      if (answer !== undefined && this.rules.isFleeting?.(answer)) this.fleeting.push([answers, name]);
      if (this.depth > 1) this.provisional?.push([answers, name]);
      return answer;
    } catch (error) {
      answers.delete(name);
      this.isAssumptionWrong = true;
      throw error;
    } finally {
      if (--this.depth === 0) this.settle();
    }
  }

  private settle(): void {
    if (this.isAssumptionWrong) for (const [answers, name] of this.provisional ?? []) answers.delete(name);
    if (this.fleeting.length > 0) for (const [answers, name] of this.fleeting.splice(0)) answers.delete(name);
    this.provisional = undefined;
    this.isAssumptionWrong = false;
  }
}
