import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import protobuf, { type Root } from 'protobufjs';
import api from 'protobufjs/google/protobuf/api.json' with { type: 'json' };
import descriptor from 'protobufjs/google/protobuf/descriptor.json' with { type: 'json' };
import sourceContext from 'protobufjs/google/protobuf/source_context.json' with { type: 'json' };
import type from 'protobufjs/google/protobuf/type.json' with { type: 'json' };

/** Reads a proto file and its imports. Each is looked for in `includeDirs`, and then beside the file that imports it. */
export function loadProto(path: string, includeDirs: readonly string[]): Root {
  // The parser has the other files of google/protobuf built in.
  for (const [name, file] of Object.entries({ api, descriptor, source_context: sourceContext, type }))
    protobuf.common(name, file.nested.google.nested.protobuf.nested);
  const root = new protobuf.Root();
  const besideOrigin = root.resolvePath.bind(root);
  root.resolvePath = (origin, target) =>
    isAbsolute(target)
      ? target
      : (includeDirs.map((folder) => join(folder, target)).find(existsSync) ?? besideOrigin(origin, target));
  return root.loadSync(path);
}
