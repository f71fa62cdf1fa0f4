import { type ErrorChannel, GraphError, type Id, isObject, lookUp, show } from 'rxgraph/toolkit';
import { markerNamed } from '../drawing/markers';
import { BUILT_IN_SHAPES } from '../geometry/built-in-shapes';
import { checkedOutline, outlineOf, shapeNameOf } from '../geometry/outline';
import type { Block, StoredConnection } from '../model/entities';
import type { Settings } from '../model/settings';
import { misfitsOf, STYLE_RULES, type StyleRules } from '../model/style-rules';
import { SlotSet } from '../store/columns';
import type { Contents } from '../store/contents';
import type { Edit } from '../store/store';
import type { Noun } from '../store/validation';

/** Reports each style value that is not understood, once, when an entity that has it is first laid out or drawn. */
export class StyleChecks {
  private readonly unchecked = { blocks: new SlotSet(), connections: new SlotSet() };
  private readonly reported = new Set<string>();

  constructor(
    private readonly contents: Contents,
    private readonly settings: () => Settings,
    private readonly errors: ErrorChannel,
  ) {}

  follow({ change, slots }: Edit): void {
    const { blocks, connections } = this.contents;
    slots.blocks.forEach((slot, i) => {
      const before = change.blocks.at(i)?.before;
      const after = blocks.items[slot];
      if (after && (after.style !== before?.style || after.anchors !== before?.anchors))
        this.unchecked.blocks.add(slot);
    });
    slots.connections.forEach((slot) => {
      const after = connections.items[slot];
      if (after?.style ?? after?.sourceLabel ?? after?.targetLabel) this.unchecked.connections.add(slot);
    });
  }

  /** It waits for a read, since an app may well add its shapes and markers just after its entities. */
  catchUp(): void {
    const { blocks, connections } = this.contents;
    this.unchecked.blocks.drain((slot) => blocks.items[slot] && this.checkBlock(blocks.at(slot)));
    this.unchecked.connections.drain(
      (slot) => connections.items[slot] && this.checkConnection(connections.at(slot)),
    );
  }

  private checkBlock(block: Block): void {
    const settings = this.settings();
    const { id, style } = block;
    this.check('block', id, 'style.', style, STYLE_RULES.block);
    for (const anchor of block.anchors ?? []) {
      this.check('block', id, 'an anchor with ', anchor, STYLE_RULES.anchor);
      this.check('block', id, 'an anchor with style.', anchor.style, STYLE_RULES.port);
    }
    const name = shapeNameOf(block, settings);
    if (name === undefined) return;
    const custom = lookUp(settings.shapes ?? {}, name);
    if (custom && !outlineOf(block, settings))
      this.errors.attempt(custom, `the shape ${show(name)}`, () => checkedOutline(custom, block));
    if (!custom && !lookUp(BUILT_IN_SHAPES, name) && name !== 'rectangle' && name !== 'text')
      this.report('block', id, 'style.shape', name, 'a built-in shape, or add it to the setting shapes');
  }

  private checkConnection(connection: StoredConnection): void {
    this.check('connection', connection.id, '', connection, STYLE_RULES.connection);
    this.check('connection', connection.id, 'style.', connection.style, STYLE_RULES.line);
    for (const field of ['sourceMarker', 'targetMarker'] as const) {
      const name = connection.style?.[field];
      if (typeof name === 'string' && name !== 'none' && !markerNamed(name, this.settings()))
        this.report(
          'connection',
          connection.id,
          `style.${field}`,
          name,
          'a built-in marker, or add it to the setting markers',
        );
    }
  }

  private check(noun: Noun, id: Id, prefix: string, fields: object | undefined, rules: StyleRules): void {
    for (const name of (isObject(fields) && misfitsOf(fields, rules)) || [])
      this.report(noun, id, prefix + name, (fields as never)[name], rules[name][1]);
  }

  private report(noun: Noun, id: Id, field: string, value: unknown, wanted: string): void {
    const fault = `has ${field} ${show(value)}`;
    if (this.reported.has(noun + fault) || this.reported.size === MAX_REPORTS) return;
    this.reported.add(noun + fault);
    this.errors.report(
      new GraphError(
        'invalid-field',
        `${noun} ${show(id)} ${fault}, so it is drawn in the default way. Give it ${wanted}.`,
      ),
    );
  }
}

/** An app that keeps its own data under these names may have a different value in each of a million entities. */
const MAX_REPORTS = 50;
