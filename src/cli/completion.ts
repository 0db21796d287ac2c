// Completion in bash and zsh. yargs's own scripts need bash 4 and a prepared zsh, and its answers crowd out file names.
// The word by which a script asks is still yargs's, so scripts that are already installed keep working.
import type { Command } from "./command.js";
import { awaitsValue } from "./spelling.js";

export const ASKING_WORD = "--get-yargs-completions";

/** Where kmatch has nothing to offer, each shell offers the names of files. */
const BASH = `# Completion for kmatch in bash, from version 3.2 on.
_kmatch_yargs_completions() {
  COMPREPLY=($(kmatch ${ASKING_WORD} "\${COMP_WORDS[@]:0:COMP_CWORD+1}"))
}
complete -o bashdefault -o default -F _kmatch_yargs_completions kmatch
`;

const ZSH = `#compdef kmatch
# Completion for kmatch in zsh.
_kmatch_yargs_completions() {
  local -a offers
  offers=($(kmatch ${ASKING_WORD} "\${(@)words[1,CURRENT]}"))
  if (( $#offers )); then compadd -a offers; else _files; fi
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  _kmatch_yargs_completions "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
  compdef _kmatch_yargs_completions kmatch
fi
`;

export function completionScript({ SHELL = "", ZSH_NAME = "" } = process.env): string {
  return `${SHELL}${ZSH_NAME}`.includes("zsh") ? ZSH : BASH;
}

function flagsLeft({ flags }: Command, typed: readonly string[]): string[] {
  const isGiven = (flag: string): boolean => typed.some((word) => word.split("=")[0] === `--${flag}`);
  const left = Object.keys(flags).filter((flag) => flags[flag].repeats || !isGiven(flag));
  return [...left, "help"].map((flag) => `--${flag}`);
}

function candidatesAfter(commands: readonly Command[], typed: readonly string[], current: string): string[] {
  const names = commands.map(({ name }) => name);
  if (typed.length === 0) return current.startsWith("-") ? ["--help", "--version"] : [...names, "completion", "help"];
  if (typed.length === 1 && typed[0] === "help") return names;
  const command = commands.find(({ name }) => name === typed[0]);
  // bash makes a word of the "=" in --out=run.
  const last = typed[typed.length - 1];
  if (!command || typed.includes("--") || last === "=" || awaitsValue(command, last)) return [];
  return command.operands === undefined || current.startsWith("-") ? flagsLeft(command, typed) : [];
}

/** `words` are those of the command line, from "kmatch" to the one that is being typed. */
export function completionsOf(commands: readonly Command[], words: readonly string[]): string[] {
  const current = words.length > 1 ? words[words.length - 1] : "";
  return candidatesAfter(commands, words.slice(1, -1), current).filter((word) => word.startsWith(current));
}
