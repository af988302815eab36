/** Full dichromacy in linear RGB, after Machado, Oliveira and Fernandes (2009). */
export const VISIONS = {
  normal: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  deuteranopia: [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  tritanopia: [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
};

const TO_XYZ = [0.4124, 0.3576, 0.1805, 0.2126, 0.7152, 0.0722, 0.0193, 0.1192, 0.9505];
const WHITE = [0.9505, 1, 1.089];

const times = (matrix, [a, b, c]) => [0, 3, 6].map((at) => matrix[at] * a + matrix[at + 1] * b + matrix[at + 2] * c);

export function linear(hex) {
  return [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
}

function lab(hex, vision) {
  const seen = times(vision, linear(hex)).map((c) => Math.max(0, Math.min(1, c)));
  const [x, y, z] = times(TO_XYZ, seen)
    .map((c, axis) => c / WHITE[axis])
    .map((c) => (c > 0.008856 ? Math.cbrt(c) : 7.787 * c + 16 / 116));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

/** The least CIE76 difference between any two of the colours. About 2.3 can just be seen. */
export function leastDifference(colours, vision) {
  const seen = colours.map((colour) => lab(colour, vision));
  return Math.min(...seen.flatMap((a, at) => seen.slice(0, at).map((b) => Math.hypot(...a.map((c, i) => c - b[i])))));
}
