import type { Block, Connection, Entities } from 'rxgraph';

interface Locked {
  readonly version?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  readonly optional?: boolean;
  readonly dev?: boolean;
}

/** The packages of this workspace and what each depends on, from its lock file. Optional ones, which are mostly per platform, are left out. */
export async function dependencySample(): Promise<Entities> {
  const lock = (await (await fetch('package-lock.json')).json()) as {
    name: string;
    packages: Record<string, Locked>;
  };
  const packages = new Map(Object.entries(lock.packages).filter(([, { optional }]) => !optional));

  /** Resolves a name as Node does: in the package's own node_modules, and then in each ancestor's. */
  const resolve = (from: string, name: string): string | undefined => {
    const path = `${from && `${from}/`}node_modules/${name}`;
    if (packages.has(path)) return path;
    return from ? resolve(from.slice(0, Math.max(from.lastIndexOf('/node_modules/'), 0)), name) : undefined;
  };

  const blocks = Array.from(packages, ([id, { version, dev }]): Block => {
    const name = `${id.split('node_modules/').pop() || lock.name} ${version}`;
    return {
      id,
      name,
      x: 0,
      y: 0,
      width: 28 + name.length * 8,
      height: 36,
      style: dev ? undefined : { stroke: '#27a262', fill: '#27a26222' },
    };
  });
  const connections = [...packages].flatMap(([sourceBlockId, { dependencies, devDependencies }]) =>
    Object.keys({ ...dependencies, ...devDependencies }).flatMap((name): Connection[] => {
      const targetBlockId = resolve(sourceBlockId, name);
      return targetBlockId ? [{ sourceBlockId, targetBlockId }] : [];
    }),
  );
  return { blocks, connections, groups: [] };
}
