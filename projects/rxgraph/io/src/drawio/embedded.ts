import { GraphError } from 'rxgraph';
import { parseXmlRoot } from '../graphml/xml';
import { damaged, inflate, percentDecoded, unpack } from './inflate';

const SIGNATURE_BYTES = 8;
/** A chunk has its length and its type before its data, and a checksum after. */
const [HEADER_BYTES, CHECKSUM_BYTES] = [8, 4];

const noDiagram = (kind: string) =>
  new GraphError(
    'unknown-format',
    `it is ${kind} picture with no diagram in it. In draw.io, export it with "Include a copy of my diagram".`,
  );

/** The XML of the diagram that draw.io keeps in a text chunk of a PNG. */
export async function diagramInPng(bytes: Uint8Array): Promise<string> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const decoder = new TextDecoder();
  for (let at = SIGNATURE_BYTES; at + HEADER_BYTES <= bytes.length;) {
    const [start, length] = [at + HEADER_BYTES, view.getUint32(at)];
    const type = String.fromCharCode(bytes[at + 4], bytes[at + 5], bytes[at + 6], bytes[at + 7]);
    at = start + length + CHECKSUM_BYTES;
    if (type !== 'tEXt' && type !== 'zTXt') continue;
    const data = bytes.subarray(start, start + length);
    const keyword = /^(mxfile|mxGraphModel)\0/.exec(String.fromCharCode(...data.subarray(0, 16)))?.[0];
    if (!keyword) continue;
    if (data.length < length) throw damaged();
    if (type === 'tEXt') return percentDecoded(decoder.decode(data.subarray(keyword.length)));
    // PNG asks for a zlib header, which draw.io's own export leaves out.
    const packed = data.subarray(keyword.length + 1);
    const hasHeader = (packed[0] & 0x0f) === 8 && (packed[0] * 256 + packed[1]) % 31 === 0;
    const text = await inflate(packed, hasHeader ? 'deflate' : 'deflate-raw');
    // It was encoded as a form is, with a plus for a space.
    return percentDecoded(text.startsWith('%') ? text.replaceAll('+', ' ') : text);
  }
  throw noDiagram('a PNG');
}

/**
 * The XML of the diagram that draw.io keeps in the `content` of an SVG. The picture is not parsed, since the HTML of
 * its labels is not always valid XML.
 *
 * @param svg The file from its root element on.
 */
export async function diagramInSvg(svg: string): Promise<string> {
  const attribute = /\s+([^\s=>]+)\s*=\s*(?:"[^"]*"|'[^']*')/y;
  attribute.lastIndex = svg.search(/[\s>]/);
  for (let match = attribute.exec(svg); match; match = attribute.exec(svg)) {
    if (match[1] !== 'content') continue;
    const content = (await parseXmlRoot(`<svg${match[0]}/>`)).attributes['content'].trim();
    if (content) return /^[<%]/.test(content) ? percentDecoded(content) : unpack(content);
  }
  throw noDiagram('an SVG');
}
