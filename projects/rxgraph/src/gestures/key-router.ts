import type { KeyInput } from 'rxgraph/toolkit';
import { type Observable, Subject } from 'rxjs';
import type { CommandRegistry } from '../commands/command-registry';
import type { Settings } from '../model/settings';
import type { PointerRouter } from './pointer-router';
import type { Transaction } from './transaction';

/** Gives each key to the gesture that it cancels, or to the first command that takes it. */
export class KeyRouter {
  private readonly asked = new Subject<string>();

  /** The names of the commands whose keys are pressed while no button is down. */
  readonly commands$: Observable<string> = this.asked.asObservable();

  constructor(
    private readonly commands: CommandRegistry,
    private readonly pointer: PointerRouter,
    private readonly transaction: Transaction,
    private readonly settings: () => Settings,
  ) {}

  next(input: KeyInput): void {
    const { commands, pointer } = this;
    const midGesture = this.transaction.isOpen;
    if (input.key === 'Escape' && (pointer.isPressed || midGesture)) {
      input.preventDefault();
      return pointer.escape();
    }
    const taken = (this.settings().keyboard ? commands.boundTo(input) : []).find(
      (command) => (midGesture && !command.duringGesture) || commands.run(command, input) !== 'declined',
    );
    if (!taken) return;
    input.preventDefault();
    if (!pointer.isPressed) this.asked.next(taken.name);
  }
}
