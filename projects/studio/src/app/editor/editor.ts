import { ChangeDetectionStrategy, Component, computed, inject, type OnInit, viewChild } from '@angular/core';
import type { Id, Settings } from 'rxgraph';
import { RxgAnchor, RxgBlock, RxgGraph } from 'rxgraph/angular';
import { NoteCard } from '../blocks/note-card';
import { paintTask } from '../blocks/paint-task';
import type { Task } from '../blocks/task';
import { TaskCard } from '../blocks/task-card';
import { Documents } from '../documents/documents';
import { Notices } from '../shell/notices';
import { ZoomBar } from './zoom-bar';

/** The graph, with Studio's blocks in it. */
@Component({
  selector: 'studio-editor',
  imports: [RxgGraph, RxgBlock, RxgAnchor, TaskCard, NoteCard, ZoomBar],
  templateUrl: './editor.html',
  styleUrl: './editor.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Editor implements OnInit {
  private readonly view = viewChild.required(RxgGraph);
  private readonly documents = inject(Documents);

  readonly graph = computed(() => this.view().graph);
  protected readonly notices = inject(Notices);
  protected readonly settings: Partial<Settings> = { painters: { task: paintTask }, scaleMax: 2 };
  protected readonly noteTypes = ['text', 'file', 'link'];

  ngOnInit(): void {
    this.documents.use(this.graph());
  }

  protected editTask(id: Id, fields: Partial<Task>): void {
    const { blocks } = this.graph();
    blocks.update({ id, meta: { ...(blocks.get(id)?.meta as object), ...fields } });
  }
}
