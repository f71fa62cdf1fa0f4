// `npm start` says where it has put the gateway.
const target = process.env.GATEWAY_URL;

export default target ? { '/api': { target } } : {};
