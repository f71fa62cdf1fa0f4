import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { CommunitySearch } from './documents/community-search';
import { DocumentMenus } from './documents/document-menus';
import { Documents, SAMPLES } from './documents/documents';
import { Drafts } from './documents/drafts';
import { Layouts } from './documents/layouts';
import { diagramIn } from './documents/pasted-diagram';
import { EditBar } from './editor/edit-bar';
import { Editor } from './editor/editor';
import { Palette } from './editor/palette';
import { ColourMenu } from './explore/colour-menu';
import { GroupButton } from './explore/group-button';
import { Inspector } from './inspector/inspector';
import { QueryBar } from './query/query-bar';
import { looksLikeRun } from './run/looks-like-run';
import { RunView } from './run/run-view';
import { RoomBar } from './sharing/room-bar';
import { ShareButton } from './sharing/share-button';
import { SharedDocuments } from './sharing/shared-documents';
import { Sharing } from './sharing/sharing';
import { ColorScheme } from './shell/color-scheme';
import { FileDrop } from './shell/file-drop';
import { Icon } from './shell/icon';
import { KeyHelp } from './shell/key-help';
import { NoticeView } from './shell/notices';
import { ProgressPanel } from './shell/progress-panel';
import { StatusBar } from './shell/status-bar';

@Component({
  selector: 'studio-app',
  imports: [
    DocumentMenus,
    ProgressPanel,
    EditBar,
    Editor,
    KeyHelp,
    Palette,
    FileDrop,
    Icon,
    NoticeView,
    StatusBar,
    RunView,
    Inspector,
    QueryBar,
    ColourMenu,
    GroupButton,
    RoomBar,
    ShareButton,
  ],
  templateUrl: './app.html',
  styles: `
    :host {
      position: relative;
      display: grid;
      grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
      height: 100%;
    }
    main {
      position: relative;
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    }
    .edit:not([hidden]) {
      display: grid;
      grid-template: auto minmax(0, 1fr) / auto minmax(0, 1fr) auto;
    }
    studio-palette,
    studio-inspector {
      grid-row: span 2;
    }
    /* Otherwise it would move up beside the query bar in a window too narrow for the inspector. */
    studio-editor {
      grid-area: 2 / 2;
    }
    nav {
      display: flex;
      gap: 2px;
      margin-right: 6px;
    }
    select {
      max-width: 170px;
    }
  `,
  host: {
    '(window:beforeunload)': 'guard($event)',
    '(window:hashchange)': 'openLink()',
    '(window:paste)': 'paste($event)',
    '(click)': 'returnFocus($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly documents = inject(Documents);
  protected readonly layouts = inject(Layouts);
  protected readonly communities = inject(CommunitySearch);
  protected readonly sharing = inject(Sharing);
  protected readonly scheme = inject(ColorScheme);
  protected readonly choices = computed(() => [...new Set([...SAMPLES.keys(), this.documents.name()])]);

  protected readonly view = signal<'edit' | 'run'>('edit');
  protected readonly runFiles = signal<readonly File[] | undefined>(undefined);

  private readonly drafts = inject(Drafts);
  private readonly shared = inject(SharedDocuments);
  private readonly editor = viewChild.required(Editor);

  constructor() {
    afterNextRender(() => this.openLink());
  }

  protected openLink(): void {
    this.show('edit');
    void this.shared.openLink(this.editor().graph());
  }

  /** Focuses the graph after a click on a button outside it, so that its keys work. A button pressed by key keeps the focus. */
  protected returnFocus(event: MouseEvent): void {
    // Uses the event's path, since the click may have removed the button from the page.
    const isInside = (selector: string) =>
      event.composedPath().some((node) => node instanceof Element && node.matches(selector));
    if (
      event.detail > 0 &&
      isInside('button:not([aria-haspopup], [popovertarget])') &&
      !isInside('studio-editor, studio-query-bar, [data-rxg-native]')
    )
      this.editor().focus();
  }

  protected choose(picker: HTMLSelectElement): void {
    void this.documents.openSample(picker.value);
    // Keep the old name until the new document is open: opening may fail or be cancelled.
    picker.value = this.documents.name();
  }

  protected turnPage(picker: HTMLSelectElement): void {
    const pages = this.documents.pages();
    if (!pages) return;
    void this.documents.openFile(pages.file, picker.selectedIndex);
    picker.selectedIndex = pages.open;
  }

  protected paste(event: ClipboardEvent): void {
    const text = this.view() === 'edit' && !this.documents.loading() ? diagramIn(event) : undefined;
    if (text === undefined) return;
    event.preventDefault();
    this.editor().focus();
    void this.documents.paste(text);
  }

  protected pick(picker: HTMLInputElement): void {
    void this.open(Array.from(picker.files ?? []));
    // Otherwise picking the same file again would fire no `change` event.
    picker.value = '';
  }

  /** Opens a run's record in the Run view, and a graph in the editor. In the Run view, any JSON or YAML file is read as a run. */
  protected async open(files: readonly File[]): Promise<void> {
    if (!files.length) return;
    const mayBeRun = this.view() === 'run' && /\.(json|ya?ml)$/i.test(files[0].name);
    if (!mayBeRun && !(await looksLikeRun(files[0]))) {
      this.show('edit');
      return this.documents.openFile(files[0]);
    }
    this.runFiles.set(files);
    this.view.set('run');
  }

  protected show(view: 'edit' | 'run'): void {
    this.runFiles.set(undefined);
    this.view.set(view);
  }

  protected guard(event: BeforeUnloadEvent): void {
    if (this.drafts.hasPendingEdits() || this.sharing.hasPendingEdits) event.preventDefault();
  }
}
