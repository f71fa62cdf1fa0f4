/** The sides that a line leaves and arrives by, in a graph that runs each way. */
export const SIDES_BY_DIRECTION = {
  right: ['right', 'left'],
  down: ['bottom', 'top'],
  left: ['left', 'right'],
  up: ['top', 'bottom'],
} as const;
