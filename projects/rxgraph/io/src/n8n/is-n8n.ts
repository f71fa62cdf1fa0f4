import { type Fields, fieldsOf, isFields } from '../text/fields';

function isWorkflow(value: unknown): boolean {
  const { nodes, connections, edges, links } = fieldsOf(value);
  if (!Array.isArray(nodes) || edges || links) return false;
  if (!nodes.length) return isFields(connections);
  const { type, typeVersion, position } = fieldsOf(nodes[0]);
  if (typeof type !== 'string') return false;
  return type.includes('n8n-nodes-') || (Array.isArray(position) && (!!typeVersion || isFields(connections)));
}

/** The workflow that this is, or those that it lists, as n8n's API and backups do. */
export function workflowsIn(json: Fields): Fields[] {
  if (isWorkflow(json)) return [json];
  const list = json['data'] ?? json['workflows'];
  return Array.isArray(list) ? (list.filter(isWorkflow) as Fields[]) : [];
}

export const isN8n = (json: Fields) => workflowsIn(json).length > 0;
