import {
  type ErrorChannel,
  GraphError,
  isKeyBinding,
  isPlain,
  type KeyInput,
  keyNamesOf,
  lookUp,
  matchesKeyName,
  show,
} from 'rxgraph/toolkit';
import type { Subscription } from 'rxjs';
import type { Editor } from '../editing/editor';
import type { StepRecorder } from '../editing/steps';
import { PriorityList } from '../model/priority-list';
import type { Settings } from '../model/settings';
import type { Command, CommandInfo } from './command';

/** `declined` if a command does not apply, and `refused` if it failed or its patch was not made. */
type Outcome = 'done' | 'declined' | 'refused';

/** A graph's commands, built-in ones and the app's alike. */
export class CommandRegistry {
  private readonly commands = new PriorityList<Command>();

  constructor(
    private readonly editor: Editor,
    private readonly steps: StepRecorder,
    private readonly settings: () => Settings,
    private readonly errors: ErrorChannel,
  ) {}

  add(command: Command): Subscription {
    const { name, keys = [] } = command ?? {};
    if (!name || typeof name !== 'string' || typeof command.run !== 'function')
      throw new GraphError(
        'invalid-argument',
        'a command lacks its name or run. Give it a string and a function.',
      );
    if (!Array.isArray(keys) || !keys.every(isKeyBinding))
      throw new GraphError(
        'invalid-argument',
        `command ${show(name)} has keys ${JSON.stringify(keys)}. Give it a list such as ['K', 'Mod+Shift+L'], with Mod, Ctrl, Meta, Alt or Shift before a character or a name such as Escape or ArrowLeft.`,
      );
    return this.commands.add(command);
  }

  list(): CommandInfo[] {
    return this.inForce()
      .reverse()
      .map((command) => ({
        name: command.name,
        label: command.label ?? command.name,
        keys: this.keysOf(command),
      }));
  }

  /** The commands that a key asks for, in the order to try them. A binding in the `keys` setting comes first. */
  boundTo(input: KeyInput): Command[] {
    const isRebound = ({ name }: Command) => +Object.hasOwn(this.settings().keys, name);
    const commands = this.inForce().sort((a, b) => isRebound(b) - isRebound(a));
    const bound = keyNamesOf(input).flatMap((name) =>
      commands.filter((command) =>
        this.keysOf(command).some((binding) => matchesKeyName(name, binding, input)),
      ),
    );
    return [...new Set(bound)];
  }

  runNamed(name: string): boolean {
    const command = this.inForce().find((one) => one.name === name);
    if (command) return this.run(command) === 'done';
    throw new GraphError(
      'invalid-argument',
      `there is no command ${show(name)}. Add it, or the feature that has it.`,
    );
  }

  /** Runs a command. However many edits it makes, they are one undo step. */
  run(command: Command, key?: KeyInput): Outcome {
    return this.steps.join(() => this.outcomeOf(command, key));
  }

  private outcomeOf(command: Command, key?: KeyInput): Outcome {
    const { name, label = name, silent } = command;
    const outcome = this.errors.attempt(command, `the command ${show(name)}`, () => ({
      result: command.run(key),
    }));
    if (!outcome || outcome.result === false) return outcome ? 'declined' : 'refused';
    const announcement = silent ? '' : label;
    if (isPlain(outcome.result))
      return this.editor.perform(outcome.result, { action: name, announcement }) ? 'done' : 'refused';
    this.editor.announce(announcement);
    return 'done';
  }

  private inForce(): Command[] {
    return this.commands.items.filter(
      ({ name }, i, all) => all.findIndex((other) => other.name === name) === i,
    );
  }

  private keysOf({ name }: Command): readonly string[] {
    const ownOrReplaced = this.commands.items.find((one) => one.name === name && one.keys);
    return lookUp<readonly string[]>(this.settings().keys, name) ?? ownOrReplaced?.keys ?? [];
  }
}
