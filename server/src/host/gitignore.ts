import ignore, { type Ignore } from "ignore";
import { childPath, parentPath, pathBelow } from "./paths.js";
import { kindAt, readLeniently } from "./read-file.js";

interface Scope {
  readonly directory: string;
  readonly patterns: Ignore;
}

/** The ignore files in force in one directory. */
export class GitIgnore {
  /** @param scopes The innermost, which wins, first. */
  private constructor(private readonly scopes: readonly Scope[]) {}

  /** What the directories above `directory` say, up to the root of its repository. */
  static above(directory: string): GitIgnore {
    const parent = parentPath(directory);
    if (parent === undefined) return new GitIgnore([]);
    return GitIgnore.above(parent).enter(parent, (name) => kindAt(childPath(parent, name)) !== undefined);
  }

  /** The rules inside `directory`. `has` tells whether it holds an entry of that name. */
  enter(directory: string, has: (name: string) => boolean): GitIgnore {
    const isRepository = has(".git");
    // A file that ignores this very directory was overruled, by a deeper one or by the user naming the path.
    const scopes = isRepository ? [] : this.scopes.filter((scope) => !verdict(scope, `${directory}/`));
    const files = isRepository ? [".git/info/exclude"] : [];
    // A virtual environment ignores all of itself, and is only entered when it was asked for.
    if (has(".gitignore") && !has("pyvenv.cfg")) files.push(".gitignore");
    for (const file of files) {
      const text = readLeniently(childPath(directory, file));
      const patterns = ignore({ ignorecase: process.platform !== "linux", allowRelativePaths: true });
      scopes.unshift({ directory, patterns: patterns.add(text) });
    }
    return new GitIgnore(scopes);
  }

  ignores(path: string, isDirectory: boolean): boolean {
    for (const scope of this.scopes) {
      const ignored = verdict(scope, isDirectory ? `${path}/` : path);
      if (ignored !== undefined) return ignored;
    }
    return false;
  }
}

function verdict({ directory, patterns }: Scope, path: string): boolean | undefined {
  const relative = pathBelow(directory, path);
  if (relative === undefined) return undefined;
  const { ignored, unignored } = patterns.test(relative);
  return ignored || unignored ? ignored : undefined;
}
