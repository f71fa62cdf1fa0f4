import { GraphError, type Id, show } from 'rxgraph/toolkit';
import type { Observable } from 'rxjs';
import type { Display } from '../model/display';
import type { Scene } from '../scene/scene';

function idsOf(name: string, ids: Iterable<Id>): Set<Id> {
  if (typeof ids === 'object' && ids && Symbol.iterator in ids) return new Set(ids);
  throw new GraphError('invalid-argument', `${name} got ${show(ids)}. Give it a set or a list of ids.`);
}

/** @param narrowed Called after each `showOnly`. */
export function displayOf(scene: Scene, changed$: Observable<void>, narrowed: () => void): Display {
  return {
    get subset() {
      return scene.nesting.subset;
    },
    get folded() {
      return scene.folds.groups;
    },
    changed$,
    showOnly: (subset) => {
      scene.showOnly(
        subset && {
          blocks: idsOf('showOnly', subset.blocks),
          connections: idsOf('showOnly', subset.connections),
        },
      );
      narrowed();
    },
    fold: (ids) => void (scene.folds.set(idsOf('fold', ids)) && scene.repaint()),
    emphasise: (ids) => scene.view.emphasise([...idsOf('emphasise', ids)]),
    tone: (tone) => {
      scene.view.tone = tone;
      scene.view.invalidateUnder('everything');
    },
  };
}
