// The direction of imports that docs/architecture.md describes, as an ESLint rule.
import { dirname, join, relative, sep } from 'node:path';
import { root } from './run.js';

/** The folders of the core. Each may import from its own tier and those before it. */
const TIERS = [
  ['model'],
  ['geometry'],
  ['drawing', 'events'],
  ['store'],
  ['scene'],
  ['camera', 'selection'],
  ['editing'],
  ['input', 'commands'],
  ['gestures', 'renderer'],
  ['layers'],
  ['stage'],
  ['graph-core'],
  ['html', 'widgets', 'core-api'],
  ['features'],
  ['graph'],
  ['public-api'],
];

const isFeature = ({ part, tier }) => part === 'rxgraph/src' && TIERS[tier]?.includes('features');

/** The packages that each part may import. No part may reach into another by path. */
const PACKAGES = {
  'rxgraph/toolkit': /^(rxgraph\/toolkit|rxjs|d3-zoom|d3-selection)$/,
  'rxgraph/src': /^(rxgraph\/toolkit(\/zoom)?|rxjs|rbush)$/,
  'rxgraph/angular': /^(rxgraph(\/timeline|\/toolkit)?|rxjs|@angular\/.+)$/,
  'rxgraph/explore': /^(rxgraph(\/layout|\/toolkit)?|rxjs|graphology(-communities-louvain)?)$/,
  'rxgraph/io': /^(rxgraph(\/toolkit)?|jsonc-parser|js-yaml|papaparse|@rgrove\/parse-xml)$/,
  'rxgraph/layout': /^(rxgraph(\/toolkit)?|rxjs|rbush|d3-hierarchy|elkjs\/.+)$/,
  // Not even the toolkit, so that an app can write any look that is written there.
  'rxgraph/looks': /^rxgraph$/,
  'rxgraph/playwright': /^(rxgraph|@playwright\/test)$/,
  'rxgraph/testing': /^(rxgraph(\/toolkit)?|rxjs)$/,
  'rxgraph/timeline': /^(rxgraph(\/toolkit(\/zoom)?)?|rxjs|d3-scale|d3-time)$/,
  'rxgraph/yjs': /^(rxgraph(\/toolkit)?|rxjs|yjs)$/,
  'rxgraph-ui/src': /^(rxjs|@angular\/.+|@internationalized\/date|embla-carousel)$/,
  'rxgraph-ui/testing': /^@angular\/cdk\/testing$/,
  'rxgraph-server/src':
    /^(node:.+|express|@grpc\/.+|(@bufbuild\/protobuf|@exodus\/bytes|ajv|ajv-formats|protobufjs)(\/.+)?|eventsource-parser|lossless-json|parse5|rxjs)$/,
  // Parts of their own, so that the gateway loads nothing of Yjs, and a page nothing of Node.
  'rxgraph-server/src/rooms': /^(node:.+|@hocuspocus\/server|ws|yjs|y-protocols\/.+|ioredis)$/,
  'rxgraph-server/src/rooms/client': /^(@hocuspocus\/provider|yjs|y-protocols\/.+|rxjs)$/,
  'rxgraph-server/example': /./,
  'studio/src': /./,
  'bench/src': /./,
};

/** The parts that import only types from packages. The page object runs in Node, and drives the app's copy of the core. */
const TYPES_ONLY = ['rxgraph/playwright'];

function locate(path) {
  const [project, entry, folder = '', inner] = relative(join(root, 'projects'), path).split(sep);
  const part = `${project}/${entry}`;
  return {
    part: [`${part}/${folder}/${inner}`, `${part}/${folder}`].find((one) => one in PACKAGES) ?? part,
    tier: TIERS.findIndex((tier) => tier.includes(folder.replace(/\.ts$/, ''))),
  };
}

function faultOf(file, source, isTypeOnly) {
  const from = locate(file);
  if (!source.startsWith('.') && !isTypeOnly && TYPES_ONLY.includes(from.part))
    return `${from.part} may import only types from ${source}. Use \`import type\`.`;
  if (!source.startsWith('.'))
    return PACKAGES[from.part]?.test(source) ? undefined : `${from.part} may not import ${source}.`;
  const to = locate(join(dirname(file), source));
  // The rooms' server shares the protocol and errors of their client.
  if (from.part === 'rxgraph-server/src/rooms' && to.part === `${from.part}/client`) return undefined;
  if (to.part !== from.part) return `Import ${to.part} through its entry point.`;
  if (from.part !== 'rxgraph/src') return undefined;
  if (from.tier < 0 || to.tier < 0) return 'Give this folder a tier in .scripts/import-direction.js.';
  if (isFeature(from) && !isFeature(to) && !source.endsWith('/core-api'))
    return 'A feature may use only what an app can. Import it from core-api, making it public if need be.';
  return to.tier > from.tier ? `${TIERS[from.tier].join(', ')} may not import ${source}.` : undefined;
}

const rule = {
  create: (context) => ({
    'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression': (node) => {
      const isTypeOnly = (node.importKind ?? node.exportKind) === 'type';
      const message = node.source?.value && faultOf(context.filename, node.source.value, isTypeOnly);
      if (message) context.report({ node, message });
    },
    // TypeScript lets a private member be read by its name in brackets, or through a cast.
    'MemberExpression, Property[parent.type=ObjectPattern]': (node) => {
      const key = node.property ?? node.key;
      if (isFeature(locate(context.filename)) && /^(ɵ|runtime$|stage$)/.test(key.name ?? key.value))
        context.report({ node, message: 'A feature may use only the public members of a graph.' });
    },
  }),
};

export function importDirection(ignores) {
  const plugins = { workspace: { rules: { 'import-direction': rule } } };
  return { files: ['projects/**/*.ts'], ignores, plugins, rules: { 'workspace/import-direction': 'error' } };
}
