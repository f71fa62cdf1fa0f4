// `npm start` says where it has put the gateway and the rooms.
const target = process.env.GATEWAY_URL;

export default target ? { '/api': { target }, '/rooms': { target, ws: true } } : {};
