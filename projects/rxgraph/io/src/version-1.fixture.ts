/** A document as version 1 saves it, with every field there is. Every later release must open it whole: never edit it. */
export const VERSION_1 = String.raw`{"format":"rxgraph","version":1,
"blocks":[
{"id":1,"x":0.25,"y":-10,"width":160,"height":80.5,"name":"<b>One</b> & \"two\" \\n {3|4} *5* %41 'é😀'\nline \\","is":"task","group":"inner","style":{"fill":"#ff000022","stroke":"rebeccapurple","text":"rgb(1, 2, 3)"},"meta":{"status":"done","tags":["a"],"none":null},
"anchors":[{"id":"in","type":"IN","maxConnections":1},{"id":7,"type":"OUT","side":"bottom","index":2},{"id":"row","type":"data","inline":true,"offset":{"x":160,"y":20}}]},
{"id":"1","x":400,"y":0,"width":100,"height":60,"hidden":true,"autoSize":"height","meta":3},
{"id":"a \\ \"b\"","x":400,"y":300,"width":100,"height":60,"name":"","group":"1"}],
"connections":[
{"id":"waiting","sourceBlockId":1,"targetBlockId":"not yet"},
{"id":1,"sourceBlockId":1,"sourceAnchorId":7,"targetBlockId":"1","targetSide":"top","kind":"step","points":[{"x":200,"y":200}],"label":"<i>yes</i>\nno","dashed":true,"style":{"stroke":"#00f","width":3,"arrow":"both"},"meta":{"weight":2}},
{"id":"1","sourceGroupId":"inner","sourceSide":"left","targetGroupId":"1"},
{"id":"to nothing much","sourceBlockId":"1","targetGroupId":"empty"}],
"groups":[
{"id":"inner","name":"Inner <&>","group":"outer","collapsed":true,"automatic":true,"style":{"padding":[1,2,3,4]}},
{"id":"1","rect":{"x":380,"y":280,"width":300,"height":200},"draggable":false,"carriesMembers":false,"meta":{"owner":"ops"}},
{"id":"outer","style":{"background":"#eee","border":"gray","borderWidth":2,"selectedBackground":"#ddd","selectedBorder":"red","text":"blue","padding":8}},
{"id":"empty"}]}`;
