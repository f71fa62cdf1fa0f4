import { type GraphCore, GraphError, type Point } from 'rxgraph';
import { isObject, show } from 'rxgraph/toolkit';
import {
  BehaviorSubject,
  distinctUntilChanged,
  EMPTY,
  map,
  Observable,
  of,
  Subject,
  Subscription,
  switchMap,
} from 'rxjs';
import { sameData } from '../merge/field-edits';
import type { Awareness } from './awareness';
import { defaultColour, distinctColour } from './colours';
import { followCamera } from './follow-camera';
import { ownActivity } from './own-activity';
import type { Peer, Presence, User } from './presence';
import { pointerIn, presenceLayer } from './presence-layer';
import { presencesIn } from './presences';
import { showDrags } from './show-drags';

/** The people in a shared document: tells the others about this one, and shows them. */
export class People {
  private readonly leader = new BehaviorSubject<number | undefined>(undefined);
  private user: User | undefined;
  /** The colour that stands in if the user has none. */
  private colour: string;

  readonly presences$: Observable<readonly Presence[]>;
  readonly peers$: Observable<readonly Peer[]>;
  readonly following$ = this.leader.pipe(distinctUntilChanged());

  /** @param field The field of the awareness state that holds the activity. */
  constructor(
    private readonly awareness: Awareness | undefined,
    private readonly field: string,
  ) {
    this.colour = defaultColour(awareness?.clientID ?? 0);
    this.presences$ = awareness ? presencesIn(awareness, field) : of([]);
    this.peers$ = this.presences$.pipe(
      map((presences) => presences.map(({ id, name, color }) => ({ id, name, color }))),
      distinctUntilChanged((a, b) => sameData(a, b)),
    );
  }

  setUser(user: User): void {
    const { name, color } = isObject(user) ? user : ({} as Partial<User>);
    if (typeof name !== 'string' || (color !== undefined && typeof color !== 'string'))
      throw new GraphError(
        'invalid-argument',
        `user has name ${show(name)} and color ${show(color)}. Give it a name, and a CSS colour or none.`,
      );
    this.user = { name, color };
    // The field that other Yjs bindings read too.
    this.awareness?.setLocalStateField('user', {
      name,
      color: color ?? this.colour,
    });
  }

  follow(id: number | undefined): void {
    if (id !== undefined && typeof id !== 'number')
      throw new GraphError(
        'invalid-argument',
        `follow got ${show(id)}. Give it the id of a peer, or undefined.`,
      );
    this.leader.next(id);
  }

  /** @param draws Whether to show the others' pointers and selections. */
  join(graph: GraphCore, draws: boolean): Subscription {
    const { awareness, field, presences$, following$ } = this;
    const subscription = new Subscription();
    if (!awareness) return subscription;
    const pointer$ = new Subject<Point | undefined>();
    const layers = [
      graph.addLayer({
        type: 'behavior',
        attach: (context) => {
          context.onDetach(() => pointer$.next(undefined));
          return pointerIn(context).subscribe((point) => pointer$.next(point));
        },
      }),
      ...(draws ? [graph.addLayer(presenceLayer(presences$))] : []),
    ];
    const follows$ = following$.pipe(
      switchMap((leader) =>
        leader === undefined
          ? EMPTY
          : new Observable(() =>
              followCamera(graph.camera, presences$, { self: awareness.clientID, leader }, () =>
                this.follow(undefined),
              ),
            ),
      ),
    );
    subscription.add(
      ownActivity(graph, pointer$, following$).subscribe((activity) =>
        awareness.setLocalStateField(field, activity),
      ),
    );
    subscription.add(showDrags(graph, presences$));
    subscription.add(follows$.subscribe());
    subscription.add(
      this.peers$.subscribe((peers) => {
        const { colour, user } = this;
        this.colour = distinctColour(awareness.clientID, colour, peers);
        if (user && this.colour !== colour) this.setUser(user);
      }),
    );
    subscription.add(() => {
      for (const layer of layers) layer.remove();
      this.follow(undefined);
      awareness.setLocalStateField(field, null);
    });
    return subscription;
  }
}
