import type { Id } from 'rxgraph/toolkit';

/** The places of some entities in the document's order. A `Map` of them is one too. */
export interface PlacesById {
  /** How many entities it lists. */
  readonly size: number;
  /** Visits each in the order added. */
  forEach(visit: (place: number, id: Id) => void): void;
}

/** Places that are listed but never looked up, so that removing many entities need not hash their ids. */
export class PlaceList implements PlacesById {
  private readonly ids: Id[] = [];
  private readonly places: number[] = [];

  get size(): number {
    return this.ids.length;
  }

  /** Lists an id that it does not have yet. */
  add(id: Id, place: number): void {
    this.ids.push(id);
    this.places.push(place);
  }

  forEach(visit: (place: number, id: Id) => void): void {
    for (let i = 0; i < this.ids.length; i++) visit(this.places[i], this.ids[i]);
  }
}
