export { cardLook } from './card-look';
export type { Card, Heading, Icon, PathIcon, Table, TableRow } from './content';
export { tableLook } from './table-look';
