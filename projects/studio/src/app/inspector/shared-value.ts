/** The value that all of these have, or `null` if they differ. */
export function sharedValue<Entity, Value>(
  entities: readonly Entity[],
  read: (entity: Entity) => Value,
): Value | null {
  if (!entities.length) return null;
  const first = read(entities[0]);
  return entities.every((entity) => read(entity) === first) ? first : null;
}
