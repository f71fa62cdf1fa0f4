import { checkFields, GraphError, type Id, listOf, type Rect, sameValue, show } from 'rxgraph/toolkit';
import {
  type Block,
  byKind,
  type Connection,
  type Group,
  type Kind,
  KINDS,
  type StoredConnection,
} from '../model/entities';
import type { Contents } from '../store/contents';
import { NONE } from '../store/id-index';
import type { Edit } from '../store/store';
import { NOUNS, validate } from '../store/validation';

/** Where to show entities in place of where the document has them. An unknown id is ignored. */
export interface Places {
  /** Their top left corners. Connections, and groups that wrap their members, follow. */
  readonly blocks?: readonly Pick<Block, 'id' | 'x' | 'y'>[];
  /** Their frames. Their members do not follow. */
  readonly groups?: readonly (Pick<Group, 'id'> & Record<'rect', Rect>)[];
  /** Their waypoints and sides. A field that is left out stays as it is, and one given as `undefined` is not shown. */
  readonly connections?: readonly (Pick<StoredConnection, 'id'> &
    Pick<Connection, 'points' | 'sourceSide' | 'targetSide'>)[];
}

/** How `showAt` treats edits. */
export interface ShowAtOptions {
  /** Keeps showing an entity at its place when an edit moves it. By default it is then shown where the edit put it. */
  readonly outlastsEdits?: boolean;
}

/** Places that are being shown, from `showAt`. */
export interface PlacesHandle {
  /** Shows these in place of the last. An entity that an edit has moved since it was first listed stays where that put it. */
  update(places: Places): void;
  /** Shows everything where the document has it again. Later updates do nothing. */
  end(): void;
}

type EntityOf = { blocks: Block; groups: Group; connections: StoredConnection };
type Fields = Readonly<Record<string, unknown>>;

/** What one handle shows. */
interface Override extends ShowAtOptions {
  fields: Record<Kind, Map<Id, Fields>>;
  readonly edited: Record<Kind, Set<Id>>;
}

const FIELDS = { blocks: ['x', 'y'], groups: ['rect'], connections: ['points', 'sourceSide', 'targetSide'] };

/** Entities as they are shown: the document's own, or copies of them at other places. */
export class ShownPlaces {
  /** The latest wins. */
  private readonly overrides = new Set<Override>();
  private readonly copies = byKind(() => new Map<number, EntityOf[Kind]>());

  constructor(private readonly contents: Contents) {}

  blockAt(slot: number): Block {
    return this.copyAt('blocks', slot) ?? this.contents.blocks.at(slot);
  }

  groupAt(slot: number): Group {
    return this.copyAt('groups', slot) ?? this.contents.groups.at(slot);
  }

  connectionAt(slot: number): StoredConnection {
    return this.copyAt('connections', slot) ?? this.contents.connections.at(slot);
  }

  block(id: Id | undefined): Block | undefined {
    const slot = this.contents.blocks.slotOf(id);
    return slot === NONE ? undefined : this.blockAt(slot);
  }

  /** @param moved Told the slots of the entities that are then shown elsewhere. */
  add(first: Places, options: ShowAtOptions, moved: (slots: Record<Kind, number[]>) => void): PlacesHandle {
    const override: Override = {
      ...options,
      fields: byKind(() => new Map()),
      edited: byKind(() => new Set()),
    };
    const replace = (fields: Override['fields']) => {
      const former = override.fields;
      override.fields = fields;
      moved(
        byKind((kind) =>
          [...new Set([...former[kind].keys(), ...fields[kind].keys()])]
            .filter((id) => !sameFields(former[kind].get(id), fields[kind].get(id)))
            .map((id) => this.contents[kind].slotOf(id))
            .filter((slot) => slot !== NONE && (this.copy(kind, slot), true)),
        ),
      );
    };
    const fields = this.read(first, override);
    this.overrides.add(override);
    replace(fields);
    return {
      update: (places) => void (this.overrides.has(override) && replace(this.read(places, override))),
      end: () => void (this.overrides.delete(override) && replace(byKind(() => new Map()))),
    };
  }

  /** An entity that an edit moves is shown where the edit put it. */
  follow({ change, slots }: Edit): void {
    if (!this.overrides.size) return;
    for (const kind of KINDS) {
      change[kind].forEach(({ id, before, after }, i) => {
        const isMoved = !after || !sameValue(placeOf(kind, before), placeOf(kind, after));
        for (const { fields, edited, outlastsEdits } of isMoved ? this.overrides : [])
          if (!(outlastsEdits && after) && fields[kind].delete(id) && after) edited[kind].add(id);
        this.copy(kind, slots[kind][i]);
      });
    }
  }

  private copyAt<K extends Kind>(kind: K, slot: number): EntityOf[K] | undefined {
    return this.overrides.size ? (this.copies[kind].get(slot) as EntityOf[K] | undefined) : undefined;
  }

  private copy(kind: Kind, slot: number): void {
    const entity = this.contents[kind].items[slot];
    let shown = entity;
    for (const { fields } of this.overrides) {
      const own = shown && fields[kind].get(shown.id);
      if (shown && own) shown = { ...shown, ...own };
    }
    if (shown && shown !== entity) this.copies[kind].set(slot, shown);
    else this.copies[kind].delete(slot);
  }

  private read(places: Places, { edited }: Override): Override['fields'] {
    checkFields('the places', places, KINDS);
    return byKind((kind) => {
      const fields = new Map<Id, Fields>();
      for (const place of listOf<{ readonly id: Id }>(kind, places[kind])) {
        if (place?.id === undefined)
          throw new GraphError('missing-field', `the places hold ${show(place)}. Give each an id.`);
        const entity = this.contents[kind].get(place.id);
        if (!entity || edited[kind].has(place.id)) continue;
        const own = placeOf(kind, place);
        validate(NOUNS[kind], { ...entity, ...own });
        fields.set(place.id, own);
      }
      return fields;
    });
  }
}

/** A field that holds `undefined` hides the document's value, so it differs from one that is absent. */
function sameFields(a: Fields = {}, b: Fields = {}): boolean {
  return sameValue(a, b) && Object.keys(a).join() === Object.keys(b).join();
}

function placeOf(kind: Kind, entity: object = {}): Fields {
  const place: Record<string, unknown> = {};
  for (const field of FIELDS[kind]) if (field in entity) place[field] = (entity as Fields)[field];
  return place;
}
